import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.wearbench.core.result.Result;
import org.wearbench.engine.api.StudyRun;
import org.wearbench.model.resource.StudyResourceFactory;
import org.wearbench.model.study.ComponentElement;
import org.wearbench.model.study.PolicyElement;
import org.wearbench.model.study.Study;

/** Changes the price of a failure in a study, runs it, and saves it with its results. */
public final class ChangePrice {
  private ChangePrice() {}

  /** Takes the study's file, the id of a policy, and the new price. */
  public static void main(String[] arguments) throws IOException {
    StudyResourceFactory.register();
    URI file = URI.createFileURI(Path.of(arguments[0]).toAbsolutePath().toString());
    Resource resource = new ResourceSetImpl().getResource(file, true);
    Study study = StudyResourceFactory.study(resource);

    PolicyElement policy = (PolicyElement) study.getElement(arguments[1]);
    if (policy.getSubject() instanceof ComponentElement component) {
      System.out.println("Process: " + component.getProcess().getKind());
    }
    policy.getCosts().setCorrective(Double.valueOf(arguments[2]));

    StudyRun run = StudyRun.of(study);
    Result result = run.result(policy);
    result.messages().forEach(message -> System.err.println(message.text()));
    System.out.println("Cost rate: " + result.value("costRate").orElseThrow().value());

    run.store();
    resource.save(null);
  }
}
