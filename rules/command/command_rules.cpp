#include "rules/command/command_rules.hpp"

#include "rules/command/bashism.hpp"
#include "rules/command/find_arguments.hpp"
#include "rules/command/hash_ends_command.hpp"
#include "rules/command/impossible_date_test.hpp"
#include "rules/command/lost_output.hpp"
#include "rules/command/missing_command.hpp"
#include "rules/command/missing_separator.hpp"
#include "rules/command/needless_percent_escape.hpp"
#include "rules/command/needs_desktop.hpp"
#include "rules/command/needs_terminal.hpp"
#include "rules/command/not_a_command.hpp"
#include "rules/command/outside_default_path.hpp"
#include "rules/command/redirect_order.hpp"
#include "rules/command/redirect_typo.hpp"
#include "rules/command/self_matching_pgrep.hpp"
#include "rules/command/shell_syntax.hpp"
#include "rules/command/unescaped_percent.hpp"
#include "rules/command/unguarded_cd.hpp"
#include "rules/command/unquoted_ampersand.hpp"
#include "rules/command/unset_variable.hpp"
#include "rules/command/wget_leaves_files.hpp"

namespace cronlint {

void add_command_rules(Registry& registry) {
  registry.add<MissingCommand, UnescapedPercent, NeedlessPercentEscape, HashEndsCommand,
               ShellSyntax, Bashism, RedirectOrder, NeedsTerminal>();
  registry.add_yielding<UnquotedAmpersand, NotACommand, RedirectTypo, MissingSeparator, UnguardedCd,
                        FindArguments, SelfMatchingPgrep, ImpossibleDateTest, OutsideDefaultPath,
                        UnsetVariable, NeedsDesktop, LostOutput, WgetLeavesFiles>();
}

}  // namespace cronlint
