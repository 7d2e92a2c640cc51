// The part of the parser that only a text of many lines needs: line breaks, here-documents, the
// tree of statements, and going on after an error.

#include <algorithm>
#include <utility>

#include "core/shell/parser.hpp"
#include "core/text/ascii.hpp"

namespace cronlint::shell {

void Parser::parse_whole(ScriptStructure& structure) {
  // Each error may cost a search to the end of the text. A text with more is no shell script.
  constexpr std::size_t most_errors = 100;
  structure = {};
  structure_ = &structure;
  has_braces_ = false;  // Nobody asks for the bashisms of a whole script.
  script_.clear();
  while (structure.roots.size() <= most_errors) {
    advance();
    structure.roots.push_back(structure.statements.size());
    parse_list(true);
    if (token_.type != Type::end) {
      fail_unexpected();
    }
    const std::size_t next_line = line_.find('\n', error_offset_);
    if (!stopped_ || script_.too_deep || structure.is_too_long ||
        next_line == std::string_view::npos) {
      return;
    }
    offset_ = error_offset_ = next_line + 1;
    stopped_ = false;
    first_awaited_ = structure.here_documents.size();
    // The text from here on is read again, and these lists must stay in text order.
    std::erase_if(script_.expansions, [&](Span each) { return each.begin >= offset_; });
    std::erase_if(script_.quoted, [&](Span each) { return each.begin >= offset_; });
  }
}

std::optional<std::size_t> Parser::open_statement(Statement::Type type, std::size_t begin) {
  std::vector<Statement>& statements = structure_->statements;
  const std::size_t index = statements.size();
  statements.push_back({.type = type, .begin = begin});
  if (type == Statement::Type::substitution) {
    structure_->substitutions[begin] = index;
  } else if (statement_) {
    statements[*statement_].children.push_back(index);
  }
  return std::exchange(statement_, index);
}

Statement& Parser::statement() {
  return statement_ ? structure_->statements[*statement_] : scrap_statement_;
}

void Parser::note_statement_word(Span word) {
  if (is_whole_script()) {
    statement().words.push_back(word);
  }
}

void Parser::skip_script_blanks() {
  if (++tokens_ > most_script_words) {
    structure_->is_too_long = stopped_ = true;
  }
  // A script with CRLF does not run, but what it was meant to do is still of interest.
  do {
    offset_ = skip(line_, offset_, [](char byte) { return is_blank(byte) || byte == '\r'; });
  } while (!at_end() && (take("\\\n") || take("\\\r\n")));
  if (!at_end() && peek() == '#') {
    offset_ = std::min(line_.find('\n', offset_), line_.size());
  }
}

void Parser::skip_newlines() {
  while (token_.type == Type::newline) {
    advance();
  }
}

void Parser::await_here_document(Span operation, Span delimiter) {
  HereDocument document{.opener = operation.begin,
                        .delimiter = std::string(delimiter.of(line_)),
                        .strips_tabs = operation.of(line_).ends_with('-')};
  document.is_literal =
      std::erase_if(document.delimiter, [](char byte) { return contains("'\"\\", byte); }) > 0;
  structure_->here_documents.push_back(std::move(document));
}

void Parser::read_here_documents() {
  const std::size_t end = structure_->here_documents.size();
  for (std::size_t index = std::exchange(first_awaited_, end); index < end; ++index) {
    HereDocument& document = structure_->here_documents[index];
    const std::size_t begin = offset_;
    while (offset_ < line_.size() && !document.body) {
      const Span line{offset_, std::min(line_.find('\n', offset_), line_.size())};
      std::string_view written = line.of(line_);
      if (document.strips_tabs) {
        written.remove_prefix(skip(written, 0, [](char byte) { return byte == '\t'; }));
      }
      if (written.ends_with('\r')) {
        written.remove_suffix(1);
      }
      if (written == document.delimiter) {
        document.body = Span{begin, line.begin};
      }
      offset_ = std::min(line.end + 1, line_.size());
    }
    if (document.body && !document.is_literal) {
      read_here_text(*document.body);
    }
  }
}

/// Notes the expansions in a here-document. An error in one ends no more than that document.
void Parser::read_here_text(Span body) {
  const std::string_view whole = std::exchange(line_, line_.substr(0, body.end));
  const std::size_t after = std::exchange(offset_, body.begin);
  const bool was_stopped = stopped_;
  while (!at_end()) {
    read_expansion(true);
  }
  stopped_ = was_stopped || script_.too_deep || structure_->is_too_long;
  first_awaited_ = structure_->here_documents.size();
  line_ = whole;
  offset_ = after;
}

}  // namespace cronlint::shell
