package rtde.internal.solver;

/** The approximations on offer. */
public enum Method {
  HF("hf"),
  HSEX("hsex"),
  GKBA("gkba"),
  SOA("soa"),
  GW_HF("gw-hf"),
  GW_HSEX("gw-hsex"),
  GW_GKBA("gw-gkba"),
  EXACT("exact");

  private final String key;

  Method(String key) {
    this.key = key;
  }

  /** The name that users type. */
  public String key() {
    return key;
  }
}
