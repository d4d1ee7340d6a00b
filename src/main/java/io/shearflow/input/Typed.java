package io.shearflow.input;

import io.shearflow.api.Diagnostic;
import io.shearflow.input.fields.Witness;
import io.shearflow.input.yaml.Yaml;
import io.shearflow.model.Parameter;
import io.shearflow.model.Problem;
import io.shearflow.units.UnitSystem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that can be made of a file, even one that is refused.
 *
 * @param problem null if there are errors
 */
public record Typed(
    Yaml root,
    UnitSystem units,
    List<Parameter> parameters,
    Witness geometry,
    @Nullable Problem problem,
    List<Diagnostic> errors) {}
