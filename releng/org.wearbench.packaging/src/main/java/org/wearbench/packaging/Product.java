package org.wearbench.packaging;

import java.nio.file.Path;

/**
 * The product for one system. Below {@code products}, its path starts with OS/TOOLKIT/PROCESSOR.
 */
record Product(Path products, Path home) {
  String os() {
    return products.relativize(home).getName(0).toString();
  }

  String processor() {
    return products.relativize(home).getName(2).toString();
  }
}
