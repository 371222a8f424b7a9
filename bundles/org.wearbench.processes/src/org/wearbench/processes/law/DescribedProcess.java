package org.wearbench.processes.law;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.wearbench.core.Run;
import org.wearbench.core.data.Dataset;
import org.wearbench.core.data.DegradationData;
import org.wearbench.core.process.Degradation;
import org.wearbench.core.process.Mounting;
import org.wearbench.core.process.ProcessModel;
import org.wearbench.core.result.ResultBuilder;
import org.wearbench.core.subject.Subject;

/** A process together with the values and messages that describe it in a result. */
public record DescribedProcess(
    Degradation process, BiConsumer<Optional<DegradationData>, ResultBuilder> notes)
    implements ProcessModel {
  @Override
  public <T> Optional<T> as(Class<T> capability) {
    return process.as(capability);
  }

  @Override
  public Subject mount(Mounting mounting) {
    return process.mount(mounting);
  }

  @Override
  public void describe(Optional<Dataset> data, Run run, ResultBuilder result) {
    notes.accept(data.flatMap(dataset -> dataset.as(DegradationData.class)), result);
  }
}
