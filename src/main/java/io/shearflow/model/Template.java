package io.shearflow.model;

import java.util.Map;

/** A problem whose parameters can be varied. Implementations are safe to share between threads. */
public interface Template {
  /**
   * The parameter as the file and any overrides give it; bad input if there is none by that name.
   */
  Parameter parameter(String name);

  /**
   * The problem with these parameters changed, each a number of the unit that it was written in.
   */
  Problem with(Map<String, Double> numbers);
}
