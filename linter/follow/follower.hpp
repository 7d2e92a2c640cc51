#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "linter/follow/following.hpp"
#include "linter/follow/variables.hpp"
#include "linter/machine/machine.hpp"

namespace cronlint {

/// Follows what one shell does to a machine, without running anything. It serves `RUN`, start
/// scripts, install scripts and RPM scriptlets alike.
///
/// It takes every branch, and notes that the commands there may not run. A command that it does not
/// understand makes unknown whatever that may have touched.
class Follower {
 public:
  using Script = std::shared_ptr<const ParsedScript>;

  /// For a machine's first process, or for a `RUN` instruction with its build arguments.
  Follower(Following& work, Machine& target,
           const Variables::Environment* build_arguments = nullptr);

  // Each of these returns what the commands print, and takes what they get as input.
  const Content* follow(const Script& script, const Content* input = nullptr);
  /// A program and its arguments, perhaps behind wrappers such as `sudo`.
  const Content* follow(std::span<const ShellValue> words, const Content* input = nullptr);
  /// In a new shell. `arguments` begin with `$0`.
  const Content* follow_in_new_shell(const Script& script, const shell::Shell* new_shell,
                                     std::span<const ShellValue> new_arguments,
                                     const Content* input);
  /// For commands that may not run.
  const Content* follow_uncertainly(const std::function<const Content*()>& commands);
  /// Functions that this script defines may be called by another.
  void follow_uncalled_functions();
  /// The output of the `$( )` or the backticks at a span of the script, as a value.
  ShellValue follow_substitution(const Script& script, Span span);
  /// Puts the output of the `<( )` at a span of the script into a file, and returns its path.
  ShellValue follow_process(const Script& script, Span span);

  [[nodiscard]] bool is_certain() const { return following.branch == 0; }
  /// The absolute path that a word names.
  [[nodiscard]] std::string path_of(std::string_view symbol) const;
  [[nodiscard]] std::optional<MachineFile> find_file(const std::string& path) const;
  /// An unknown text if the file is not known.
  const Content* read_file(const std::string& path);
  enum class Writing : std::uint8_t { replaces, appends };
  void write_file(const std::string& path, const Content* content, Writing writing,
                  const Cause& cause);

  Following& following;
  Machine& machine;
  Variables variables;
  /// `$0`, `$1` and so on. Unset where they are not known.
  std::optional<std::vector<ShellValue>> arguments;
  std::string folder;
  /// Empty if it is unknown.
  std::string user;
  /// Null if it is unknown.
  const shell::Shell* shell = nullptr;

 private:
  struct Function {
    Script script;
    std::size_t body = 0;
    bool is_active = false;
    /// How often it was called with each list of arguments.
    std::map<std::string, int> calls;
  };
  /// The streams of a command, after its redirections.
  struct Streams {
    const Content* input = nullptr;
    bool hides_output = false;
    std::optional<ShellValue> output_file;
    Writing writing = Writing::replaces;
  };

  // follower.cpp
  const Content* follow_statement(const Script& script, std::size_t index, const Content* input);
  const Content* follow_compound(const Script& script, const shell::Statement& statement,
                                 const Content* input);
  const Content* follow_list(const Script& script, const shell::Statement& list,
                             const Content* input);
  const Content* follow_for_loop(const Script& script, const shell::Statement& loop);
  const Content* output_of_substitution(const Script& script, Span span);
  const Content* follow_in_subshell(const std::function<const Content*()>& commands);
  const Content* call(Function& function, std::span<const ShellValue> words, const Content* input);

  // assignments.cpp
  /// For `NAME+=text` and `NAME[1]=text`. False if the word is neither.
  bool follow_append(const Script& script, Span word);
  void follow_array(const Script& script, const shell::ArrayAssignment& array);

  // simple_commands.cpp
  Streams redirect(const Script& script, const shell::Command& command, const Content* input);
  const Content* follow_simple(const Script& script, const shell::Command& command,
                               const Content* input);
  const Content* read_input(const Script& script, const shell::Command& command,
                            const shell::Redirection& redirection);

  std::map<std::string, std::shared_ptr<Function>> functions_;
  /// The scripts that are being followed, in this shell and those above it.
  std::vector<const ParsedScript*> active_scripts_;
  std::size_t depth_ = 0;
  /// How often the loops around the present command are followed.
  std::size_t rounds_ = 1;
  /// The simple command that is being followed.
  Cause command_;
};

/// Where the repository is taken to be on the host of an install script.
inline std::string checkout_folder() {
  return "/" + unknown_symbol("checkout");
}

}  // namespace cronlint
