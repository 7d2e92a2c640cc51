#pragma once

#include <span>
#include <vector>

#include "linter/follow/follower.hpp"

// What the shell makes of the words of a script. Whatever is not known becomes an unknown part of
// the value.

namespace cronlint {

/// One word that is not split, as in an assignment or a redirection.
ShellValue expand_word(Follower& follower, const Follower::Script& script, Span word);

/// The words of a command. Unquoted expansions are split at blanks, and patterns are matched.
std::vector<ShellValue> expand_words(Follower& follower, const Follower::Script& script,
                                     std::span<const Span> words);

ShellValue expand_here_document(Follower& follower, const Follower::Script& script,
                                const shell::HereDocument& document);

/// What `$( )` at `cause` gives for a command's output.
ShellValue value_of_output(const Content* output, const Cause& cause, Following& following);

/// Adds a line break that the file does not have.
void end_line(ShellValue& value);

}  // namespace cronlint
