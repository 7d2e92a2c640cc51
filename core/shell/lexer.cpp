#include <array>
#include <utility>

#include "core/shell/parser.hpp"
#include "core/text/ascii.hpp"
#include "core/text/name_index.hpp"
#include "core/text/word_list.hpp"

namespace cronlint::shell {
namespace {

constexpr std::string_view word_enders = " \t;&|()<>";

struct Keywords {
  WordList names;
};

constexpr std::array all_keywords{Keywords{
    "! { } [[ ]] case do done elif else esac fi for function if in then time until while"}};

/// Bytes that mean nothing to the shell inside a word.
constexpr auto plain_bytes = [] {
  std::array<bool, 256> table{};
  for (std::size_t byte = 0; byte < table.size(); ++byte) {
    table[byte] = !contains(word_enders, static_cast<char>(byte)) &&
                  !contains("\\'\"`$%\r\n", static_cast<char>(byte));
  }
  return table;
}();

bool is_plain_byte(char byte) {
  return plain_bytes[static_cast<unsigned char>(byte)];
}

}  // namespace

char Parser::peek(std::size_t ahead) const {
  return byte_at(line_, offset_ + ahead);
}

bool Parser::take(std::string_view text) {
  const bool found = peek() == text.front() && line_.substr(offset_).starts_with(text);
  offset_ += found ? text.size() : 0;
  return found;
}

void Parser::advance() {
  const Token finished = token_;
  offset_ = skip(line_, offset_, is_blank);
  if (is_whole_script()) {
    skip_script_blanks();
  } else if (!at_end() && peek() == '#') {
    script_.comment = offset_;
    offset_ = line_.size();
  }
  const std::size_t begin = std::min(offset_, line_.size());
  Type type = at_end() ? Type::end : read_operator();
  if (type == Type::word) {
    read_word();
  } else if (type == Type::newline) {
    read_here_documents();
  }
  previous_ = finished;
  static const NameIndex<Keywords> keywords(all_keywords);
  const Span span{begin, std::min(offset_, line_.size())};

  token_ = {stopped_ ? Type::end : type, span,
            type == Type::word && keywords.find(span.of(line_)) != nullptr};
}

Parser::Type Parser::read_operator() {
  const std::size_t begin = offset_;
  switch (peek()) {
    case ';':
      if ((is_whole_script() && take(";;&")) || take(";;") || (is_bash() && take(";&"))) {
        return Type::case_end;
      }
      ++offset_;
      return Type::semicolon;
    case '\n':
      return is_whole_script() && take("\n") ? Type::newline : Type::word;
    case '&':
      if (peek(1) == '>' && is_bash()) {
        ++offset_;
        return read_redirection();
      }
      if (peek(1) == '>') {
        note(Bashism::Type::redirect_both, {begin, begin + 2});
      }
      return take("&&") ? Type::and_if : (++offset_, Type::background);
    case '|':
      if (is_bash() && take("|&")) {
        note(Bashism::Type::pipe_both, {begin, offset_});
        return Type::pipe;
      }
      return take("||") ? Type::or_if : (++offset_, Type::pipe);
    case '(':
      ++offset_;
      return Type::open;
    case ')':
      ++offset_;
      return Type::close;
    case '<':
    case '>':
      return is_bash() && peek(1) == '(' ? Type::word : read_redirection();
    default:
      if (is_digit(peek()) && (peek(1) == '<' || peek(1) == '>') &&
          !(is_bash() && peek(2) == '(')) {
        ++offset_;
        return read_redirection();
      }
      return Type::word;
  }
}

Parser::Type Parser::read_redirection() {
  if (is_bash() && take("<<<")) {
    note(Bashism::Type::here_string, {offset_ - 3, offset_});
  } else if (take("<<-") || take("<<")) {
    expects_delimiter_ = true;
  } else if (!take(">>") && !take(">&") && !take(">|") && !take("<&") && !take("<>")) {
    ++offset_;
  }
  return Type::redirection;
}

void Parser::read_word() {
  // What dash makes of an expansion in a here-document's delimiter is not worth judging.
  if (std::exchange(expects_delimiter_, false) && !is_whole_script() &&
      contains("$`", byte_at(line_, skip(line_, offset_,
                                         [](char byte) { return !contains("$` \t<", byte); })))) {
    stopped_ = true;
  }
  for (offset_ = skip(line_, offset_, is_plain_byte); !at_end();
       offset_ = skip(line_, offset_, is_plain_byte)) {
    const char byte = peek();
    if (is_blank(byte) || (is_whole_script() && contains("\r\n", byte))) {
      return;
    }
    if (byte == '%') {
      script_.bare_percents.push_back(offset_++);
    } else if (byte == '\'') {
      read_single_quotes();
    } else if (byte == '"') {
      read_double_quotes();
    } else if (contains(word_enders, byte) &&
               !(is_bash() && contains("<>", byte) && peek(1) == '(')) {
      return;
    } else {
      read_expansion(false);
    }
  }
}

void Parser::read_single_quotes() {
  const std::size_t closer = line_.find('\'', offset_ + 1);
  if (closer == std::string_view::npos) {
    fail_unclosed({offset_, offset_ + 1}, "'");
    return;
  }
  script_.quoted.push_back({offset_ + 1, closer});
  offset_ = closer + 1;
}

void Parser::read_double_quotes() {
  const std::size_t opener = offset_++;
  while (!at_end()) {
    const std::size_t begin = offset_;
    while (offset_ < line_.size() && peek() != '"' && peek() != '$' && peek() != '`') {
      offset_ = std::min(offset_ + (peek() == '\\' ? 2 : 1), line_.size());
    }
    script_.quoted.push_back({begin, offset_});
    if (take("\"")) {
      return;
    }
    read_expansion(true);
  }
  fail_unclosed({opener, opener + 1}, "\"");
}

/// Reads an escape or an expansion; else one byte.
void Parser::read_expansion(bool in_quotes) {
  const bool is_process = !in_quotes && is_bash() && contains("<>", peek()) && peek(1) == '(';
  const bool is_parameter =
      peek() == '$' &&
      (is_identifier(peek(1)) || contains("({$?@*#!-", peek(1)) || (peek(1) == '\'' && !in_quotes));
  if (peek() != '`' && !is_process && !is_parameter) {
    offset_ = std::min(offset_ + (peek() == '\\' ? 2 : 1), line_.size());
    return;
  }
  const std::size_t index = script_.expansions.size();
  script_.expansions.push_back({offset_});
  read_replaced_part(in_quotes);
  script_.expansions[index].end = std::min(offset_, line_.size());
}

void Parser::read_replaced_part(bool in_quotes) {
  const std::size_t begin = offset_;
  if (take("<(") || take(">(")) {
    note(Bashism::Type::process_substitution, {begin, offset_});
    read_substitution({begin, offset_});
  } else if (peek() == '`') {
    read_backticks();
  } else if (take("$((")) {
    read_arithmetic(begin);
  } else if (take("$(")) {
    read_substitution({begin, offset_});
  } else if (take("${")) {
    read_braces(in_quotes);
  } else if (peek(1) == '\'') {
    note(Bashism::Type::dollar_quote, {begin, begin + 2});
    ++offset_;
    if (is_bash()) {
      for (++offset_; !at_end() && peek() != '\''; offset_ += peek() == '\\' ? 2U : 1U) {
      }
      if (!take("'")) {
        fail_unclosed({begin, begin + 2}, "'");
      }
    }
  } else if (++offset_; is_identifier(peek())) {
    read_variable_name();
  } else {
    ++offset_;
  }
}

void Parser::read_variable_name() {
  const std::size_t begin = std::exchange(offset_, skip(line_, offset_, is_identifier));
  const bool has_default = peek() == ':' || peek() == '-';
  const std::string_view name = line_.substr(begin, offset_ - begin);
  const bool is_common = is_one_of(name, {"RANDOM", "HOSTNAME", "EPOCHSECONDS"});
  if ((is_common || is_one_of(name, {"UID", "EUID", "OSTYPE", "BASHPID", "SRANDOM", "PIPESTATUS",
                                     "BASH_SOURCE"})) &&
      !(has_default && line_[begin - 1] == '{')) {
    note(is_common ? Bashism::Type::common_variable : Bashism::Type::variable,
         {line_[begin - 1] == '$' ? begin - 1 : begin, offset_});
  }
}

void Parser::read_braces(bool in_quotes) {
  const Nesting nesting(*this);
  const Span opener{offset_ - 2, offset_};
  const bool indirect = peek() == '!' && is_identifier(peek(1));
  offset_ += (peek() == '#' && is_identifier(peek(1))) || indirect ? 1U : 0U;
  const std::size_t name = offset_;
  read_variable_name();
  offset_ += offset_ == name && contains("@*#?-$!", peek()) ? 1U : 0U;
  const bool named = offset_ > name;
  const bool substring = peek() == ':' && (is_digit(peek(1)) || peek(1) == ' ');
  const bool pattern = peek() == '#' || peek() == '%';
  if (named && (indirect || substring || contains("/^,[", peek()))) {
    note(!indirect && (substring || peek() == '/') ? Bashism::Type::substring
                                                   : Bashism::Type::expansion,
         {opener.begin, std::min(offset_ + 1, line_.size())});
  } else if (!at_end() && !is_whole_script() &&
             (!named || !(pattern || contains("}-=?+", peek(peek() == ':' ? 1 : 0))))) {
    // dash fails on these only when it runs them, and finds their end in ways of its own.
    stopped_ = line_.find('}', offset_) != std::string_view::npos;
  }
  while (!at_end() && peek() != '}') {
    if (peek() == '\'' && (!in_quotes || pattern)) {
      read_single_quotes();
    } else if (peek() == '"') {
      read_double_quotes();
    } else {
      read_expansion(in_quotes && !pattern);
    }
  }
  if (!take("}")) {
    fail_unclosed(opener, "}");
  }
}

void Parser::read_arithmetic(std::size_t opener) {
  const Nesting nesting(*this);
  const Span opening{opener, offset_};
  for (std::size_t parentheses = 0; !at_end();) {
    if (parentheses == 0 && take("))")) {
      return;
    }
    if (is_identifier(peek())) {
      read_variable_name();
    } else if (take("(")) {
      ++parentheses;
    } else if (!take(")")) {
      read_expansion(true);
    } else if (parentheses > 0) {
      --parentheses;
    } else if (is_whole_script()) {
      fail(opening, "expected '))'");
    } else if (is_bash()) {
      // To bash it was a subshell after all.
      stopped_ = line_.find(')', offset_) != std::string_view::npos;
    }
  }
  fail_unclosed(opening, "))");
}

void Parser::read_backticks() {
  const Nesting nesting(*this);
  const std::size_t opener = offset_++;
  std::size_t closer = offset_;
  while (closer < line_.size() && line_[closer] != '`') {
    closer += line_[closer] == '\\' ? 2U : 1U;
  }
  if (closer >= line_.size()) {
    fail_unclosed({opener, opener + 1}, "`");
    return;
  }
  // With backslashes the inner text is not the written one. dash ignores what follows the first
  // list.
  if (!contains(Span{opener, closer}.of(line_), '\\')) {
    const std::string_view whole = std::exchange(line_, line_.substr(0, closer));
    const auto comment = script_.comment;
    const OpenStatement substitution(*this, Statement::Type::substitution, opener);
    ++substitutions_;
    advance();
    parse_list(true);
    --substitutions_;
    script_.comment = comment;
    line_ = whole;
  }
  offset_ = closer + 1;
}

void Parser::read_substitution(Span opener) {
  const Nesting nesting(*this);
  const OpenStatement substitution(*this, Statement::Type::substitution, opener.begin);
  ++substitutions_;
  advance();
  parse_list(true);
  --substitutions_;
  if (token_.type == Type::end) {
    fail_unclosed(opener, ")");
  } else if (token_.type != Type::close) {
    fail_unexpected();
  }
}

}  // namespace cronlint::shell
