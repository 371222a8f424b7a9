package org.wearbench.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.wearbench.core.Lazy;
import org.wearbench.core.kind.Catalogue;
import org.wearbench.core.kind.ExtensionPoint;

/** Where the installed kinds come from. */
public final class Catalogues {
  private static final Lazy<Catalogue> INSTALLED =
      new Lazy<>(() -> Platform.isRunning() ? ofPlatform() : ofClassPath());

  private Catalogues() {}

  /** The kinds of the running product or, outside OSGi, of the bundles on the class path. */
  public static Catalogue installed() {
    return INSTALLED.get();
  }

  /** The release of Wearbench: that of the plug-in which reads data, since it is always there. */
  public static String release() {
    return installed().get(ExtensionPoint.DATASETS, "degradation").version();
  }

  private static Catalogue ofPlatform() {
    return new RegistryCatalogue(
        Platform.getExtensionRegistry(),
        plugin -> release(Platform.getBundle(plugin).getVersion().toString()));
  }

  private static Catalogue ofClassPath() {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    Map<String, String> versions = new HashMap<>();
    try {
      for (URL plugin :
          Collections.list(Catalogues.class.getClassLoader().getResources("plugin.xml"))) {
        URL manifest =
            URI.create(plugin.toString().replaceFirst("plugin\\.xml$", "META-INF/MANIFEST.MF"))
                .toURL();
        try (InputStream headers = manifest.openStream();
            InputStream extensions = plugin.openStream()) {
          Attributes bundle = new Manifest(headers).getMainAttributes();
          String name = bundle.getValue("Bundle-SymbolicName").split(";")[0];
          if (!name.startsWith("org.eclipse.")
              && versions.put(name, release(bundle.getValue("Bundle-Version"))) == null) {
            registry.addContribution(
                extensions,
                ContributorFactorySimple.createContributor(name),
                false,
                name,
                null,
                null);
          }
        }
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return new RegistryCatalogue(registry, plugin -> versions.getOrDefault(plugin, ""));
  }

  /** Drops the qualifier, which changes with every build. */
  private static String release(String version) {
    return Arrays.stream(version.split("\\.")).limit(3).collect(Collectors.joining("."));
  }
}
