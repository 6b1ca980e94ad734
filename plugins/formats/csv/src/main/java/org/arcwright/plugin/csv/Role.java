package org.arcwright.plugin.csv;

import java.util.List;

/** What a column may hold, with the headings that say so. Of two headings the earlier wins. */
enum Role {
  NAME("name", "stop", "label", "stopname", "city", "place", "location", "customer", "node", "id"),
  X("x", "xcoord", "xcoordinate", "easting"),
  Y("y", "ycoord", "ycoordinate", "northing"),
  LATITUDE("latitude", "lat"),
  LONGITUDE("longitude", "lon", "lng", "long"),
  EARLIEST("earliest", "earliesttime", "ready", "readytime", "open", "opens"),
  LATEST("latest", "latesttime", "due", "duetime", "duedate", "deadline", "close", "closes"),
  SERVICE("service", "servicetime"),
  FROM("from", "source", "origin"),
  TO("to", "target", "destination"),
  COST("cost", "distance", "weight", "length", "time", "duration");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> headings;

  Role(String... headings) {
    this.headings = List.of(headings);
  }

  /** The place of a heading among this role's, or -1. */
  int rank(String plainHeading) {
    return headings.indexOf(plainHeading);
  }

  /** A heading in lower-case letters and digits, without a unit in brackets. */
  static String plain(String heading) {
    StringBuilder plain = new StringBuilder();
    for (int k = 0; k < heading.length() && "([".indexOf(heading.charAt(k)) < 0; k++) {
      if (Character.isLetterOrDigit(heading.charAt(k))) {
        plain.append(Character.toLowerCase(heading.charAt(k)));
      }
    }
    return plain.toString();
  }

  String word() {
    return headings.get(0);
  }
}
