package org.wearbench.model.resource;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.model.StudyResource;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyPackage;

/**
 * Makes the resources of {@code .study} files. Such a resource keeps what was typed, and saves a
 * {@code file:} URI atomically, unless someone else has changed the file meanwhile.
 *
 * @since 1.1
 */
@NonNullByDefault({})
public final class StudyResourceFactory extends ResourceFactoryImpl {
  /** How the name of a study file ends. */
  public static final String EXTENSION = "study";

  /** The id of the content type of studies. */
  public static final String CONTENT_TYPE = "org.wearbench.model.study";

  /** Registers the package and this factory with EMF. Under OSGi, the plug-in does that. */
  public static void register() {
    StudyPackage.eINSTANCE.eClass();
    Resource.Factory factory = new StudyResourceFactory();
    Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap().put(EXTENSION, factory);
    Resource.Factory.Registry.INSTANCE.getContentTypeToFactoryMap().put(CONTENT_TYPE, factory);
  }

  /**
   * The study of a resource, whose contents also hold any comments around it.
   *
   * @throws java.util.NoSuchElementException if it holds none
   */
  public static Study study(Resource resource) {
    return resource.getContents().stream()
        .filter(Study.class::isInstance)
        .map(Study.class::cast)
        .findFirst()
        .orElseThrow();
  }

  @Override
  public Resource createResource(URI uri) {
    return new StudyResource(uri);
  }
}
