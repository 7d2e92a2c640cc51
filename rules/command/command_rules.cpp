#include "rules/command/command_rules.hpp"

#include "rules/command/bashism.hpp"
#include "rules/command/hash_ends_command.hpp"
#include "rules/command/missing_command.hpp"
#include "rules/command/needless_percent_escape.hpp"
#include "rules/command/needs_terminal.hpp"
#include "rules/command/redirect_order.hpp"
#include "rules/command/shell_syntax.hpp"
#include "rules/command/unescaped_percent.hpp"

namespace cronlint {

void add_command_rules(Registry& registry) {
  registry.add<MissingCommand, UnescapedPercent, NeedlessPercentEscape, HashEndsCommand,
               ShellSyntax, Bashism, RedirectOrder, NeedsTerminal>();
}

}  // namespace cronlint
