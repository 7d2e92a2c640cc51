#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/span.hpp"

namespace cronlint::shell {

struct SyntaxError {
  Span span;
  std::string message;
};

/// Syntax that bash has and dash has not.
struct Bashism {
  enum class Type : std::uint8_t {
    redirect_both,
    append_both,
    duplicate_to_file,
    pipe_both,
    here_string,
    process_substitution,
    double_brackets,
    double_equals,
    arithmetic_command,
    function_keyword,
    array,
    braces,
    pipefail,
    dollar_quote,
    // BusyBox has the first of each of these pairs.
    common_variable,
    variable,
    substring,
    expansion,
    common_builtin,
    builtin
  };

  Type type;
  Span span;
  /// The file of a redirection.
  Span target;
};

struct Redirection {
  enum class Type : std::uint8_t { input, output, duplicate, both_outputs };

  Type type = Type::output;
  int descriptor = 1;
  Span span;
  Span target;
};

enum class Separator : std::uint8_t { none, semicolon, background, and_if, or_if, pipe };

/// A simple command, or the redirections after a compound one.
struct Command {
  /// Index ranges into the script's `words` and `redirections`.
  Span assignments;
  Span words;
  Span redirections;
  /// The operator after it, and where that is.
  Separator next = Separator::none;
  Span separator;
  /// How many compound commands and substitutions it is inside.
  std::uint16_t depth = 0;
  /// Inside `$(...)` or backticks.
  bool substituted = false;
  /// Between `if`, `while` or `until` and the body.
  bool is_condition = false;

  [[nodiscard]] bool is_piped() const { return next == Separator::pipe; }
};

/// Bash's `NAME=(a b)` or `NAME+=(a b)`.
struct ArrayAssignment {
  /// All before the bracket.
  Span target;
  std::vector<Span> elements;
};

/// A node in the structure of a whole script.
struct Statement {
  enum class Type : std::uint8_t {
    /// `command` is the simple command.
    simple,
    /// The children are pipelines, each joined to the one before by its `joined_by`.
    list,
    pipeline,
    /// `{ }` and `( )` have one list as their child.
    group,
    subshell,
    /// Conditions and bodies take turns, and the body of `else` comes last.
    if_clause,
    /// `while` and `until` have a condition and a body.
    loop,
    /// `words` are the variable and its values, and the child is the body.
    for_loop,
    /// Each child is the body of one pattern.
    case_clause,
    /// `words` is the name, and the child is the body.
    function,
    /// `$( )` or backticks, with one list. No other statement has it as a child.
    substitution,
  };

  Type type = Type::simple;
  Separator joined_by = Separator::none;
  /// The offset of its first byte.
  std::size_t begin = 0;
  /// An index into the script's commands. For a compound statement, that one has its redirections.
  std::optional<std::size_t> command;
  /// Indexes into the script's statements.
  std::vector<std::size_t> children;
  std::vector<Span> words;
  /// For a simple command.
  std::vector<ArrayAssignment> arrays;
};

struct HereDocument {
  /// Where the redirection that opens it begins.
  std::size_t opener = 0;
  std::string delimiter;
  /// The delimiter is quoted, so nothing in the body is expanded.
  bool is_literal = false;
  bool strips_tabs = false;
  /// Unset if the delimiter never comes.
  std::optional<Span> body;
};

/// What only `parse_whole_script` finds out.
struct ScriptStructure {
  std::vector<Statement> statements;
  /// The lists of the top level. There is one, and one more after each syntax error.
  std::vector<std::size_t> roots;
  /// The statement of each substitution, by where it begins.
  std::map<std::size_t, std::size_t> substitutions;
  /// By their openers.
  std::vector<HereDocument> here_documents;
  /// The parser has stopped at `most_script_words`.
  bool is_too_long = false;
};

/// The words and operators of one script. With the limit on nesting, this bounds memory.
inline constexpr std::size_t most_script_words = 1'000'000;

/// A job's command or a whole script, parsed. Spans refer to its text.
struct Script {
  /// Only where neither dash nor bash can parse the line.
  std::optional<SyntaxError> error;
  bool too_deep = false;
  /// In the order in which they end.
  std::vector<Command> commands;
  std::vector<Span> words;
  std::vector<Redirection> redirections;
  std::vector<Bashism> bashisms;
  /// The stretches that quotes make literal, in order.
  std::vector<Span> quoted;
  /// `$a`, `${a}`, `$(a)` and all else that the shell replaces, by where they begin.
  std::vector<Span> expansions;
  /// The `%` signs in plain words, where the shell takes `\%` for the same.
  std::vector<std::size_t> bare_percents;
  /// Where a comment begins.
  std::optional<std::size_t> comment;
  /// The parser's stacks for commands that are still open, kept here so that their storage is too.
  std::vector<Span> open_words;
  std::vector<Redirection> open_redirections;

  [[nodiscard]] std::span<const Span> assignments_of(const Command& command) const {
    return std::span(words).subspan(command.assignments.begin, command.assignments.size());
  }
  [[nodiscard]] std::span<const Span> words_of(const Command& command) const {
    return std::span(words).subspan(command.words.begin, command.words.size());
  }
  [[nodiscard]] std::span<const Redirection> redirections_of(const Command& command) const {
    return std::span(redirections).subspan(command.redirections.begin, command.redirections.size());
  }
  [[nodiscard]] bool is_quoted(std::size_t offset) const;
  [[nodiscard]] bool is_expanded(std::size_t offset) const;
  [[nodiscard]] bool is_commented(std::size_t offset) const {
    return comment && offset >= *comment;
  }
  void clear();
};

/// Parses a line into `script`, whose storage is used again.
void parse(std::string_view line, Script& script);

/// Parses a text of many lines as bash would. After a syntax error it goes on with the next line,
/// since the script may be a template, or be meant for another shell.
void parse_whole_script(std::string_view text, Script& script, ScriptStructure& structure);

/// Whether the word begins with `NAME=`.
bool is_assignment(std::string_view word);

}  // namespace cronlint::shell
