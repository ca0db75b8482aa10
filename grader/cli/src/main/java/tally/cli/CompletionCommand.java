package tally.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import tally.cli.console.Terminal;

@Command(
    name = "completion",
    description = "Print a script with which Bash or Zsh completes commands and options.",
    footerHeading = "%nExample, for ~/.bashrc or ~/.zshrc:%n",
    footer = "  source <(tally completion)")
final class CompletionCommand implements Runnable {
  @Override
  public void run() {
    Terminal.data(AutoComplete.bash("tally", Main.commandLine("")).getBytes(UTF_8));
  }
}
