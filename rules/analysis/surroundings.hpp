#pragma once

#include <functional>

#include "rules/analysis/job_script.hpp"

namespace cronlint {

// What the earlier part of a job's line may have done by the time that a call runs. Where they
// cannot know, these say yes.

/// The calls of a script before one of its own.
inline std::span<const shell::Call> calls_before(const JobScript& script, const shell::Call& call) {
  return {script.calls.data(), &call};
}

/// Whether `holds` is true of an earlier call, in this script or one around it.
bool any_earlier_call(const JobScript& script, const shell::Call& call,
                      const std::function<bool(const JobScript&, const shell::Call&)>& holds);

/// For the call's program: by an assignment, a sourced file or a login shell.
bool may_set_variable(const JobScript& script, const shell::Call& call, std::string_view name);
/// The same for the shell, as it expands the call's words.
bool may_set_shell_variable(const JobScript& script, const shell::Call& call,
                            std::string_view name);

/// Whether the script is run as another user than the job's.
bool has_changed_user(const JobScript& script);
bool may_have_changed_folder(const JobScript& script, const shell::Call& call);
/// By `test`, `command -v` or the like, which may keep the call from running.
bool is_guarded(const JobScript& script, const shell::Call& call);
/// Whether a wrapper around it, however far out, supplies what the fact asks for.
bool is_supplied(const JobScript& script, const shell::Call& call, shell::Fact fact);

/// The call whose own words or redirections hold an offset, or null.
const shell::Call* call_at(const JobScript& script, std::size_t offset);
/// Whether an `&` cuts its last word in two, as in an unquoted URL.
bool is_cut_by_ampersand(const JobScript& script, const shell::Call& call);

/// The `x.php?a=1` that an interpreter, or the shell, is to run.
std::optional<Span> find_query_in_file_name(const JobScript& script, const shell::Call& call);

}  // namespace cronlint
