package rtde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsTest {

  @Test
  void defaultsAreThePapersFortySiteCase() {
    Map.of(
            "sites",
            "40",
            "u",
            "2.5",
            "gamma",
            "0.5",
            "offset",
            "4",
            "e0",
            "0.15",
            "omega0",
            "5",
            "tp",
            "40",
            "probewidth",
            "5",
            "window",
            "4",
            "method",
            "gw-hf")
        .forEach((name, value) -> assertThat(Settings.defaults().get(name)).isEqualTo(value));
    assertThat(Settings.defaults().given()).isEmpty();
  }

  @Test
  void namesAndValuesComeInAnySpelling() {
    Settings typed = Settings.of(Map.of("--Sites", " 12.0", "METHOD", "GW-HSEX", "dry-run", "Yes"));
    Settings coded =
        Settings.defaults().with("dryrun", true).with("method", "gw-hsex").with("sites", 12);
    assertThat(typed).isEqualTo(coded).hasSameHashCodeAs(coded);
    assertThat(typed.given())
        .containsExactly(entry("sites", "12"), entry("method", "gw-hsex"), entry("dryrun", "true"));
  }

  @Test
  void givenOptionsLieOnTopOfThePreset() {
    Settings settings = Settings.defaults().with("e0", 0.15).with("preset", "doped4-driven");
    assertThat(settings.get("filling")).isEqualTo("0.75");
    assertThat(settings.get("e0")).isEqualTo("0.15");
    assertThat(settings.without("e0").get("e0")).isEqualTo("0.3");
  }

  @Test
  void aMisspeltNameGetsASuggestion() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Settings.defaults().with("pumpwith", 3))
        .withMessage("Unknown option 'pumpwith'; did you mean pumpwidth?");
  }

  @Test
  void aNameInTwoSpellingsIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Settings.of(Map.of("u", 1, "U", 2)))
        .withMessageContaining("--u: it is given twice");
  }

  /** Users script against these: the list may grow, but never lose a name. */
  @Test
  void everyReleasedNameStillExists() {
    assertThat(Settings.names())
        .contains(
            """
            preset model sites temperature units u gamma hopping offset filling mesh electrons subtract
            e0 omega0 t0 pumpwidth polarization coupling tp probewidth window method hsex boundary
            mu emin emax de path kz orbitals accuracy verify dt substeps stride route switching threads
            out format dryrun\
            """
                .split("\\s+"));
  }
}
