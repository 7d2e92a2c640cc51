#include <fmt/format.h>

#include "core/limits.hpp"
#include "core/shell/parser.hpp"
#include "core/text/ascii.hpp"
#include "core/text/printable.hpp"

namespace cronlint::shell {
namespace {

/// Moves the elements from `first` on to the end of `finished`, and says where they are there.
template <typename Element>
Span finish(std::vector<Element>& open, std::size_t first, std::vector<Element>& finished) {
  const std::size_t begin = finished.size();
  finished.insert(finished.end(), open.begin() + static_cast<std::ptrdiff_t>(first), open.end());
  open.resize(first);
  return {begin, finished.size()};
}

}  // namespace

Parser::Nesting::Nesting(Parser& parser) : parser_(parser) {
  if (++parser_.depth_ > deepest_nesting && !parser_.stopped_) {
    parser_.script_.too_deep = parser_.stopped_ = true;
    parser_.token_.type = Type::end;
  }
}

void Parser::parse() {
  script_.clear();

  advance();
  parse_list(true);
  if (token_.type != Type::end) {
    fail_unexpected();
  }
}

void Parser::fail(Span span, std::string message) {
  if (!stopped_) {
    script_.error = {span, std::move(message)};
    error_offset_ = std::max(span.begin, token_.span.begin);
  }
  stopped_ = true;
  token_.type = Type::end;
}

void Parser::fail_unclosed(Span opener, std::string_view closer) {
  const std::string_view text = opener.of(line_);
  fail(opener, text == closer ? fmt::format("the quote {} is never closed", text)
                              : fmt::format("'{}' has no matching '{}'", text, closer));
}

/// A word that is no keyword may be a password.
std::string Parser::describe_token() const {
  return token_.type != Type::word || at_list_end() || at("in") || at("!")
             ? quote(token_.span.of(line_))
             : "word";
}

void Parser::fail_unexpected() {
  if (token_.type == Type::end) {
    fail(previous_.span, fmt::format("the command ends after {}, where more must follow",
                                     quote(previous_.span.of(line_))));
  } else {
    fail(token_.span, "unexpected " + describe_token());
  }
}

bool Parser::accept(Type type) {
  if (token_.type != type) {
    return false;
  }
  advance();
  return true;
}

bool Parser::accept(std::string_view keyword) {
  return at(keyword) && accept(Type::word);
}

bool Parser::accept_separator(Type type, Separator separator) {
  if (token_.type == type && !script_.commands.empty()) {
    script_.commands.back().next = separator;
    script_.commands.back().separator = token_.span;
  }
  if (!accept(type)) {
    return false;
  }
  skip_newlines();
  return true;
}

void Parser::expect(std::string_view closer, Span opener) {
  if (token_.type == Type::end) {
    fail_unclosed(opener, closer);
  } else if (token_.span.of(line_) == closer) {
    advance();
  } else {
    fail(token_.span, fmt::format("unexpected {}, expected '{}'", describe_token(), closer));
  }
}

bool Parser::at_list_end() const {
  return token_.type == Type::end || token_.type == Type::close || token_.type == Type::case_end ||
         (token_.is_keyword && is_one_of(token_.span.of(line_), {"then", "else", "elif", "fi", "do",
                                                                 "done", "esac", "}"}));
}

void Parser::parse_list(bool may_be_empty) {
  const OpenStatement list(*this, Statement::Type::list, token_.span.begin);
  skip_newlines();
  if ((may_be_empty || token_.type == Type::end) && at_list_end()) {
    return;
  }
  do {
    parse_pipeline(Separator::none);
    while (token_.type == Type::and_if || token_.type == Type::or_if) {
      const Separator joiner = token_.type == Type::and_if ? Separator::and_if : Separator::or_if;
      accept_separator(token_.type, joiner);
      parse_pipeline(joiner);
    }
  } while ((accept_separator(Type::semicolon, Separator::semicolon) ||
            accept_separator(Type::background, Separator::background) ||
            accept_separator(Type::newline, Separator::semicolon)) &&
           !at_list_end());
}

void Parser::parse_pipeline(Separator joined_by) {
  const OpenStatement pipeline(*this, Statement::Type::pipeline, token_.span.begin);
  statement().joined_by = joined_by;
  if (is_bash() && at("time") && contains("({", byte_at(line_, skip(line_, offset_, is_blank)))) {
    note(Bashism::Type::builtin, token_.span);
    advance();
  }
  // bash negates even nothing.
  if (accept("!") && is_bash() && (token_.type == Type::end || token_.type == Type::semicolon)) {
    return;
  }
  parse_command();
  while (accept_separator(Type::pipe, Separator::pipe)) {
    parse_command();
  }
}

void Parser::parse_command() {
  // The statement gets another type if it turns out to be no simple command.
  const OpenStatement command(*this, Statement::Type::simple, token_.span.begin);
  if (parse_compound()) {
    parse_words(true);
  } else if (token_.type == Type::redirection ||
             (token_.type == Type::word && !at_list_end() && !at("in") && !at("!"))) {
    parse_words(false);
  } else {
    fail_unexpected();
  }
}

bool Parser::parse_compound() {
  const Span opener = token_.span;
  if (is_bash() && parse_bash_compound()) {
    return true;
  }
  if ((!token_.is_keyword && token_.type != Type::open) ||

      !is_one_of(opener.of(line_), {"(", "{", "if", "while", "until", "for", "case"}) ||
      token_.type == Type::end) {
    return false;
  }
  const Nesting nesting(*this);
  // To dash, these are two subshells.
  if (token_.type == Type::open && peek() == '(' &&
      byte_at(line_, std::min(line_.find_first_of("()", offset_ + 1), line_.size()) + 1) == ')') {
    note(Bashism::Type::arithmetic_command, {opener.begin, offset_ + 1});
  }
  if (accept(Type::open)) {
    statement().type = Statement::Type::subshell;
    parse_list(false);
    expect(")", opener);
  } else if (accept("{")) {
    statement().type = Statement::Type::group;
    parse_list(false);
    expect("}", opener);
  } else if (accept("if")) {
    statement().type = Statement::Type::if_clause;
    parse_if(opener);
  } else if (accept("for")) {
    statement().type = Statement::Type::for_loop;
    parse_for(opener);
  } else if (accept("case")) {
    statement().type = Statement::Type::case_clause;
    parse_case(opener);
  } else {
    statement().type = Statement::Type::loop;
    advance();
    parse_condition();
    parse_loop_body(opener);
  }
  return true;
}

bool Parser::parse_bash_compound() {
  const Span opener = token_.span;
  if (token_.type == Type::open && peek() == '(') {
    ++offset_;
    note(Bashism::Type::arithmetic_command, {opener.begin, offset_});
    read_arithmetic(opener.begin);
    advance();
  } else if (accept("[[")) {
    note(Bashism::Type::double_brackets, opener);
    const std::size_t first_word = script_.open_words.size();
    script_.open_words.push_back(opener);
    for (; token_.type != Type::end && !at("]]"); advance()) {
      if (token_.type == Type::word) {
        script_.open_words.push_back(token_.span);
      }
    }
    script_.commands.push_back({.words = finish(script_.open_words, first_word, script_.words),
                                .depth = static_cast<std::uint16_t>(depth_),
                                .substituted = substitutions_ > 0,
                                .is_condition = true});
    statement().command = script_.commands.size() - 1;
    expect("]]", opener);
  } else if (accept("function")) {
    const Nesting nesting(*this);
    note(Bashism::Type::function_keyword, opener);
    const Span name = token_.span;
    accept(Type::word);
    if (accept(Type::open)) {
      expect(")", previous_.span);
    }
    parse_function_body(name);
  } else {
    return false;
  }
  return true;
}

void Parser::parse_condition() {
  ++conditions_;
  parse_list(false);
  --conditions_;
}

void Parser::parse_if(Span opener) {
  do {
    parse_condition();
    expect("then", opener);
    parse_list(false);
  } while (accept("elif"));
  if (accept("else")) {
    parse_list(false);
  }
  expect("fi", opener);
}

void Parser::parse_for(Span opener) {
  if (!(is_bash() && token_.type == Type::open && parse_bash_compound())) {
    note_statement_word(token_.span);
    if (!accept(Type::word)) {
      fail_unexpected();
    }
    if (accept("in")) {
      for (; token_.type == Type::word; advance()) {
        note_statement_word(token_.span);
      }
    }
  }
  accept(Type::semicolon);
  skip_newlines();
  parse_loop_body(opener);
}

void Parser::parse_loop_body(Span opener) {
  expect("do", opener);
  parse_list(false);
  expect("done", opener);
}

void Parser::parse_case(Span opener) {
  if (!accept(Type::word)) {
    fail_unexpected();
  }
  skip_newlines();
  expect("in", opener);
  skip_newlines();
  while (token_.type != Type::end && !at("esac")) {
    accept(Type::open);
    // dash takes any token for a pattern.
    do {
      advance();
    } while (accept(Type::pipe));
    expect(")", opener);
    parse_list(true);
    if (!accept(Type::case_end)) {
      break;
    }
    skip_newlines();
  }
  expect("esac", opener);
}

void Parser::parse_words(bool after_compound) {
  const std::size_t first_word = script_.open_words.size();
  const std::size_t first_redirection = script_.open_redirections.size();
  Command command{.depth = static_cast<std::uint16_t>(depth_),
                  .substituted = substitutions_ > 0,
                  .is_condition = conditions_ > 0};
  std::size_t assignments = 0;
  while (token_.type == Type::redirection || (token_.type == Type::word && !after_compound)) {
    if (token_.type == Type::redirection) {
      parse_redirection();
      continue;
    }
    const Span word = token_.span;
    const bool leads = script_.open_words.size() == first_word + assignments;
    const bool assigns = leads && is_assignment(word.of(line_));
    advance();
    if (token_.type == Type::open && (leads || is_bash()) && parse_function_or_array(word, leads)) {
      continue;
    }

    assignments += assigns ? 1 : 0;
    script_.open_words.push_back(word);
  }
  const Span all = finish(script_.open_words, first_word, script_.words);
  command.assignments = {all.begin, all.begin + assignments};
  command.words = {command.assignments.end, all.end};
  command.redirections = finish(script_.open_redirections, first_redirection, script_.redirections);
  script_.commands.push_back(command);
  // "[[ ]]" has its command already.
  if (!after_compound || !statement().command) {
    statement().command = script_.commands.size() - 1;
  }
  note_bash_words(script_.words_of(command));
}

bool Parser::parse_function_or_array(Span word, bool leads) {
  const Span opener = token_.span;
  if (is_bash() && word.of(line_).ends_with('=') && word.end == opener.begin) {
    note(Bashism::Type::array, {word.begin, opener.end});
    ArrayAssignment array{word};
    for (advance(); token_.type == Type::word || token_.type == Type::newline; advance()) {
      if (token_.type == Type::word && is_whole_script()) {
        array.elements.push_back(token_.span);
      }
    }
    if (is_whole_script()) {
      statement().arrays.push_back(std::move(array));
    }
    expect(")", opener);
    return true;
  }
  if (!leads || byte_at(line_, skip(line_, offset_, is_blank)) != ')') {
    return false;
  }
  const Nesting nesting(*this);
  advance();
  advance();
  parse_function_body(word);
  return true;
}

void Parser::parse_function_body(Span name) {
  statement().type = Statement::Type::function;
  note_statement_word(name);
  skip_newlines();
  parse_command();
}

void Parser::parse_redirection() {
  const Span operation = token_.span;
  std::string_view symbol = operation.of(line_);
  advance();
  if (token_.type != Type::word) {
    const bool split = token_.span.of(line_).starts_with('&') && symbol.ends_with('>');
    fail({operation.begin, split ? token_.span.end : operation.end},
         split ? fmt::format(
                     "'{}' cannot be followed by '&' here; write '>&' without a blank, as in 2>&1",
                     symbol)
               : fmt::format("'{}' has no file name after it", symbol));
    return;
  }
  Redirection redirection{.descriptor = contains(symbol, '<') ? 0 : 1,
                          .span = {operation.begin, token_.span.end},
                          .target = token_.span};
  if (is_digit(symbol.front())) {
    redirection.descriptor = symbol.front() - '0';
    symbol.remove_prefix(1);
  }
  if (is_whole_script() && is_one_of(symbol, {"<<", "<<-"})) {
    await_here_document(operation, token_.span);
  }
  const char target = line_[token_.span.begin];
  const bool to_file =
      !is_digit(target) && target != '-' && target != '$' && !is_quote(target) && target != '\0';
  if (symbol.starts_with('&') || (symbol == ">&" && to_file)) {
    redirection.type = Redirection::Type::both_outputs;
    const Bashism::Type both =
        symbol == "&>>" ? Bashism::Type::append_both : Bashism::Type::redirect_both;
    note(symbol == ">&" ? Bashism::Type::duplicate_to_file : both, operation, token_.span);
  } else if (symbol.ends_with('&')) {
    redirection.type = Redirection::Type::duplicate;
  } else if (symbol.starts_with('<')) {
    redirection.type = Redirection::Type::input;
  }
  advance();
  script_.open_redirections.push_back(redirection);
}

}  // namespace cronlint::shell
