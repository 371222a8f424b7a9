package org.wearbench.ui.forms;

import java.util.List;
import java.util.Optional;
import org.wearbench.core.Units;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Quantity;

/**
 * What the engine has said of the element in a form.
 *
 * @param messages its errors and warnings
 * @param found its values, if they are up to date
 */
public record FormFeedback(Units units, List<Message> messages, List<Quantity> found) {
  Optional<Quantity> found(String name) {
    return found.stream().filter(value -> value.name().equals(name)).findFirst();
  }
}
