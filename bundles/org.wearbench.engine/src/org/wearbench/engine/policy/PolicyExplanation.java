package org.wearbench.engine.policy;

import java.util.List;
import org.wearbench.core.Units;
import org.wearbench.core.policy.Solution;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.core.result.ResultBuilder;

/** What a policy says about its own settings. */
public record PolicyExplanation(Result said) {
  public static PolicyExplanation of(Solution solution, Units units) {
    ResultBuilder result = new ResultBuilder(units);
    solution.task().policy().explain(solution, result);
    return new PolicyExplanation(result.build());
  }

  /** Its conclusions, such as that inspecting does not pay. */
  public List<String> verdicts() {
    return said.messages(Message.Severity.FINDING);
  }

  /** Adds it all. The verdicts become remarks, since only the winner's are recommendations. */
  void describe(ResultBuilder result) {
    result.addAll(
        new Result(
            said.values(),
            said.tables(),
            said.charts(),
            said.messages().stream()
                .map(
                    message ->
                        message.severity() == Message.Severity.FINDING
                            ? message.withSeverity(Message.Severity.INFO)
                            : message)
                .toList()));
  }
}
