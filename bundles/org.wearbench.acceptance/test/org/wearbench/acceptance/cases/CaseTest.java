package org.wearbench.acceptance.cases;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The quick cases with independent answers. */
class CaseTest {
  @TestFactory
  List<DynamicTest> eachHolds(@TempDir Path scratch) throws IOException {
    return CaseFile.tests("cases", scratch);
  }
}
