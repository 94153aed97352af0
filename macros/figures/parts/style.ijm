// Returns the colour and the name of a method, separated by a comma.

List.set("exact", "#000000,exact");
List.set("hf", "#56b4e9,HF");
List.set("hsex", "#e69f00,HSEX");
List.set("gkba", "#7fc97f,GKBA");
List.set("soa", "#cc79a7,SOA");
List.set("gw-hf", "#0055a0,GW[HF]");
List.set("gw-hsex", "#d55e00,GW[HSEX]");
List.set("gw-gkba", "#008050,GW[GKBA]");
List.set("soa boundary=full", "#6a1b5a,SOA full");
List.set("gw-hf boundary=full", "#00b0c0,GW[HF] full");
List.set("gw-hsex boundary=full", "#804000,GW[HSEX] full");
return List.get(getArgument());
