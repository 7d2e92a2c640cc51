#pragma once

#include <string_view>
#include <vector>

#include "core/shell/script.hpp"
#include "core/text/ascii.hpp"

namespace cronlint::shell {

enum class Grammar : std::uint8_t { dash, bash };

/// Recursive descent over a line or a script. Words hold commands, so the lexer and the grammar
/// share this class. After an error every token is the end, which unwinds the descent.
class Parser {
 public:
  Parser(std::string_view line, Grammar grammar, Script& script)
      : line_(line), grammar_(grammar), script_(script) {}

  void parse();
  void parse_whole(ScriptStructure& structure);

 private:
  enum class Type : std::uint8_t {
    word,
    redirection,
    semicolon,
    /// Only in a whole script.
    newline,
    case_end,
    background,
    and_if,
    or_if,
    pipe,
    open,
    close,
    end
  };

  struct Token {
    Type type = Type::end;
    Span span;
    /// Were it to stand in the place of a command.
    bool is_keyword = false;
  };

  /// Counts one level of nesting while it lives.
  class Nesting {
   public:
    explicit Nesting(Parser& parser);
    ~Nesting() { --parser_.depth_; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

   private:
    Parser& parser_;
  };

  /// While it lives, new statements become children of the one that it adds. It does nothing
  /// unless a whole script is being parsed.
  class OpenStatement {
   public:
    OpenStatement(Parser& parser, Statement::Type type, std::size_t begin) : parser_(parser) {
      if (parser_.is_whole_script()) {
        outer_ = parser_.open_statement(type, begin);
      }
    }
    ~OpenStatement() { parser_.statement_ = outer_; }
    OpenStatement(const OpenStatement&) = delete;
    OpenStatement& operator=(const OpenStatement&) = delete;

   private:
    Parser& parser_;
    std::optional<std::size_t> outer_;
  };

  // whole_script.cpp
  /// Returns the statement that was open before.
  std::optional<std::size_t> open_statement(Statement::Type type, std::size_t begin);
  /// The open statement; a scrap one where no structure is wanted.
  Statement& statement();
  void note_statement_word(Span word);
  void skip_script_blanks();
  void skip_newlines();
  void await_here_document(Span operation, Span delimiter);
  void read_here_documents();
  void read_here_text(Span body);
  [[nodiscard]] bool is_whole_script() const { return structure_ != nullptr; }

  // lexer.cpp
  void advance();
  Type read_operator();
  Type read_redirection();
  void read_word();
  void read_single_quotes();
  void read_double_quotes();
  void read_expansion(bool in_quotes);
  void read_replaced_part(bool in_quotes);
  void read_braces(bool in_quotes);
  void read_arithmetic(std::size_t opener);
  void read_backticks();
  void read_substitution(Span opener);
  void read_variable_name();
  bool take(std::string_view text);
  [[nodiscard]] char peek(std::size_t ahead = 0) const;
  [[nodiscard]] bool at_end() const { return stopped_ || offset_ >= line_.size(); }

  // grammar.cpp
  void parse_list(bool may_be_empty);
  void parse_pipeline(Separator joined_by);
  void parse_command();
  bool parse_compound();
  bool parse_bash_compound();
  void parse_if(Span opener);
  void parse_for(Span opener);
  void parse_case(Span opener);
  void parse_loop_body(Span opener);
  void parse_words(bool after_compound);
  bool parse_function_or_array(Span word, bool leads);
  void parse_function_body(Span name);
  void parse_redirection();

  void parse_condition();
  /// Takes the token for what follows the last command, if it is this operator.
  bool accept_separator(Type type, Separator separator);
  bool accept(Type type);
  bool accept(std::string_view keyword);
  void expect(std::string_view closer, Span opener);
  [[nodiscard]] bool at(std::string_view keyword) const {
    return token_.is_keyword && token_.type == Type::word && token_.span.of(line_) == keyword;
  }
  [[nodiscard]] bool at_list_end() const;

  void fail(Span span, std::string message);
  void fail_unclosed(Span opener, std::string_view closer);
  void fail_unexpected();
  [[nodiscard]] std::string describe_token() const;
  // bash_words.cpp
  void note_bash_words(std::span<const Span> words);
  void note_braces(Span word);
  void note(Bashism::Type type, Span span, Span target = {}) {
    script_.bashisms.push_back({type, span, target});
  }
  [[nodiscard]] bool is_bash() const { return grammar_ == Grammar::bash; }

  std::string_view line_;
  Grammar grammar_;
  Script& script_;
  std::size_t offset_ = 0;
  Token token_;
  Token previous_;
  std::size_t depth_ = 0;
  std::size_t substitutions_ = 0;
  std::size_t conditions_ = 0;
  bool stopped_ = false;
  bool has_braces_ = contains(line_, '{');
  /// The next word ends a here-document, and so expands nothing.
  bool expects_delimiter_ = false;

  ScriptStructure* structure_ = nullptr;
  std::optional<std::size_t> statement_;
  Statement scrap_statement_;
  /// The here-documents from this one on begin after the next line break.
  std::size_t first_awaited_ = 0;
  std::size_t tokens_ = 0;
  /// The parser has understood the text up to here.
  std::size_t error_offset_ = 0;
};

}  // namespace cronlint::shell
