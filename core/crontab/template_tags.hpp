#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "core/text/span.hpp"

namespace cronlint {

/// What is known of the template language that a file is in. The default is a plain crontab, in
/// which a tag is only a suspicion.
struct TemplateSyntax {
  bool is_template = false;
  /// The file's name says so, and any tag may span lines.
  bool is_declared = false;
  /// `<% value %>` prints, as in Mason.
  bool plain_tags_print = false;
  /// A line that begins with `%` is code, as in Mason and Mako.
  bool has_code_lines = false;
  /// `${value}` is the template's and not the shell's, as in Terraform and Mako.
  bool has_dollar_tags = false;
  /// `%%` prints one `%`, as in Python's format strings.
  bool doubles_percent = false;
};

struct Tag {
  enum class Form : std::uint8_t {
    /// `{{ a }}`, `<%= a %>` and the other pairs of delimiters.
    delimited,
    /// `@A@`, `%%A%%`
    named,
    /// `%(a)s`
    python,
    /// `<%args> ... </%args>`
    mason_block,
    /// `% if (a) {`
    code_line,
    /// `%{ if a }`
    directive,
    /// `${a}`
    dollar,
    /// `%%`
    escape,
  };

  Span span;
  Form form = Form::delimited;
  bool prints = true;
};

/// Finds a text's tags in order, in linear time.
class TagFinder {
 public:
  TagFinder(std::string_view text, TemplateSyntax syntax) : text_(text), syntax_(syntax) {}

  std::optional<Tag> next();
  /// The line on which the last tag began.
  [[nodiscard]] Span line() const { return line_; }

 private:
  [[nodiscard]] std::optional<Tag> percent_tag() const;
  [[nodiscard]] std::optional<Tag> named_tag() const;
  std::optional<Tag> mason_block();
  std::optional<Tag> delimited_tag();
  [[nodiscard]] bool may_span_lines() const;
  /// Where `closer` next ends, from `from` on; npos if nowhere. `known` spares searching again.
  std::size_t end_of(std::string_view closer, std::size_t from, std::size_t& known) const;
  void find_line();

  std::string_view text_;
  TemplateSyntax syntax_;
  std::size_t offset_ = 0;
  Span line_;
  /// Where the line's text begins.
  std::size_t indent_ = 0;
  /// For each pair of delimiters, and for Mason's blocks.
  std::array<std::size_t, 11> closer_ends_{};
  std::size_t block_end_ = 0;
};

}  // namespace cronlint
