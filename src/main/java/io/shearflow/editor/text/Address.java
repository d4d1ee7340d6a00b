package io.shearflow.editor.text;

import io.shearflow.input.yaml.Yaml;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The way from the top of a file to a value: keys, and indexes of lists. */
public record Address(List<Object> steps) {
  /** Stands for the place after a list's last item. */
  public static final int END = Integer.MAX_VALUE;

  public static Address of(Object... steps) {
    return new Address(List.of(steps));
  }

  public Address then(Object step) {
    return new Address(Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  public Address parent() {
    return new Address(steps.subList(0, steps.size() - 1));
  }

  public Object last() {
    return steps.get(steps.size() - 1);
  }

  public boolean isWithin(Address other) {
    return steps.size() >= other.steps.size()
        && steps.subList(0, other.steps.size()).equals(other.steps);
  }

  /** Null if nothing is there, or the key is left empty. */
  public @Nullable Yaml in(Yaml root) {
    Yaml value = root;
    for (Object step : steps) {
      value =
          value instanceof Yaml.Mapping map && step instanceof String key
              ? map.get(key)
              : value instanceof Yaml.Sequence list
                      && step instanceof Integer index
                      && index < list.items.size()
                  ? list.items.get(index)
                  : null;
    }
    return value == null || value.isNothing() ? null : value;
  }

  /** The addresses of a list's items, or of a lone item that stands for a list. */
  public List<Address> items(Yaml root) {
    Yaml value = in(root);
    return value instanceof Yaml.Sequence list
        ? IntStream.range(0, list.items.size()).mapToObj(this::then).toList()
        : value == null ? List.of() : List.of(this);
  }
}
