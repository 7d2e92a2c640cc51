#include "linter/yaml/scalar.hpp"

#include <utility>

#include "core/text/ascii.hpp"
#include "core/text/utf8.hpp"

namespace cronlint::yaml {

namespace {

bool is_white_space(char byte) {
  return contains(" \t\r\n", byte);
}

std::optional<std::string> in_double_quotes(std::string_view text) {
  return with_backslashes(text, [](char byte) { return contains("\"\\", byte); });
}

std::optional<std::string> in_single_quotes(std::string_view text) {
  std::string quoted;
  for (const char byte : text) {
    quoted.append(byte == '\'' ? 2 : 1, byte);
  }
  return quoted;
}

/// Walks the written scalar and libyaml's value of it side by side.
class Aligner {
 public:
  Aligner(std::string_view text, const Node& scalar)
      : value_(scalar.value), style_(scalar.style), at_(scalar.span.begin) {
    const bool is_quoted =
        style_ == Node::Style::single_quoted || style_ == Node::Style::double_quoted;
    text_ = text.substr(0, scalar.span.end - (is_quoted ? 1 : 0));
    at_ = std::min(style_ == Node::Style::block ? text_.find('\n', at_) : at_ + (is_quoted ? 1 : 0),
                   text_.size());
    quoting_ = !is_quoted                             ? nullptr
               : style_ == Node::Style::single_quoted ? in_single_quotes
                                                      : in_double_quotes;
  }

  MappedText align() {
    while (mapped_.text.size() < value_.size() && at_ < text_.size() && take_next()) {
    }
    take(value_.size() - mapped_.text.size(),
         mapped_.text.size() < value_.size() ? text_.size() - at_ : 0);
    return std::move(mapped_);
  }

 private:
  void take(std::size_t size, std::size_t written_size) {
    const std::size_t end = std::min(at_ + written_size, text_.size());
    mapped_.put(value_.substr(mapped_.text.size(), size), {std::exchange(at_, end), end}, quoting_);
  }

  [[nodiscard]] bool is_escape(char byte) const {
    return (byte == '\\' && style_ == Node::Style::double_quoted) ||
           (byte == '\'' && style_ == Node::Style::single_quoted);
  }

  bool take_next() {
    const std::size_t done = mapped_.text.size();
    const char next = byte_at(text_, at_ + 1);
    if (is_escape(text_[at_]) && (next == '\n' || next == '\r')) {
      at_ = skip(text_, at_ + 1, is_white_space);
    } else if (is_escape(text_[at_])) {
      take(character_at(value_, done).size, next == 'x'   ? 4
                                            : next == 'u' ? 6
                                            : next == 'U' ? 10
                                                          : 2);
    } else if (is_white_space(text_[at_])) {
      const std::string_view space = Span{at_, skip(text_, at_, is_white_space)}.of(text_);
      const std::size_t size =
          contains(space, '\n') ? skip(value_, done, is_white_space) - done : space.size();
      if (size == 0) {
        at_ += space.size();
      } else {
        take(size, space.size());
      }
    } else {
      const std::size_t size =
          skip(text_, at_, [&](char byte) { return !is_escape(byte) && !is_white_space(byte); }) -
          at_;
      if (text_.substr(at_, size) != value_.substr(done, size)) {
        return false;
      }
      take(size, size);
    }
    return true;
  }

  std::string_view text_;
  std::string_view value_;
  Node::Style style_;
  std::size_t at_;
  Quoting quoting_ = nullptr;
  MappedText mapped_;
};

}  // namespace

MappedText mapped_value(std::string_view text, const Node& scalar) {
  return Aligner(text, scalar).align();
}

MappedText opaque_value(const Node& node) {
  constexpr std::size_t longest_shown = 200;
  const Span shown{node.span.begin, node.span.begin + std::min(node.span.size(), longest_shown)};
  MappedText value;
  value.put(std::string(std::max<std::size_t>(shown.size(), 1), opaque_byte), shown);
  return value;
}

}  // namespace cronlint::yaml
