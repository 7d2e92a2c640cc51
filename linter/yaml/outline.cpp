#include "core/limits.hpp"
#include "core/text/ascii.hpp"
#include "core/text/lines.hpp"
#include "linter/yaml/readers.hpp"

namespace cronlint::yaml {

namespace {

class Outliner {
 public:
  Outliner(std::string_view text, const std::function<void(const Document&)>& take)
      : text_(text), take_(take) {}

  void read_line(Span line) {
    const std::string_view written = line.of(text_);
    const Span content = trim(text_, line);
    if (written.starts_with("---")) {
      end_document();
    } else if (content.empty() || text_[content.begin] == '#') {
      return;
    } else if (last_scalar_ != nullptr && content.begin - line.begin > open_.back().indent) {
      // The value goes on, so what was read of it is not all.
      last_scalar_->is_tagged = true;
    } else {
      read_entry(content, line.begin);
    }
  }

  [[nodiscard]] bool has_too_many_nodes() const { return document_.size() > most_nodes; }

  void end_document() {
    take_(document_);
    document_.clear();
    open_.clear();
    last_scalar_ = nullptr;
  }

 private:
  struct Open {
    std::size_t indent;
    Node* node;
  };

  void read_entry(Span content, std::size_t line_begin) {
    last_scalar_ = nullptr;
    for (; content.of(text_).starts_with("- ") && open_.size() < deepest_nesting;
         content = trim(text_, {content.begin + 1, content.end})) {
      enter(Node::Type::sequence, content.begin, content.begin - line_begin);
    }
    const std::string_view line = text_.substr(0, content.end);
    const Span key{content.begin, skip(line, content.begin, [](char byte) {
                     return is_identifier(byte) || contains("./-\"'", byte);
                   })};
    const std::size_t colon = skip(line, key.end, is_blank);
    if (key.empty() || byte_at(line, colon) != ':' ||
        !contains(" \t\n", byte_at(line, colon + 1)) || open_.size() >= deepest_nesting) {
      return;
    }
    Node& mapping = enter(Node::Type::mapping, key.begin, key.begin - line_begin);
    mapping.children.push_back(&add_scalar(key));
    Node& value = add_scalar(trim(text_, {colon + 1, content.end}));
    mapping.children.push_back(&value);
    last_scalar_ = value.span.empty() ? nullptr : &value;
  }

  /// The collection at this indentation, which is made if need be.
  Node& enter(Node::Type type, std::size_t offset, std::size_t indent) {
    const auto ends = [&](const Open& open) {
      return open.indent > indent ||
             (open.indent == indent && open.node->type == Node::Type::sequence &&
              type != Node::Type::sequence);
    };
    while (!open_.empty() && ends(open_.back())) {
      open_.pop_back();
    }
    if (!open_.empty() && open_.back().indent == indent && open_.back().node->type == type) {
      return *open_.back().node;
    }
    Node& node = document_.emplace_back(Node{type, Node::Style::block, {offset, offset}});
    if (!open_.empty()) {
      Node& parent = *open_.back().node;
      node.is_item = parent.type == Node::Type::sequence;
      (node.is_item ? parent.children.emplace_back() : parent.children.back()) = &node;
    }
    open_.push_back({indent, &node});
    return node;
  }

  /// What is not a whole scalar by itself counts as tagged.
  Node& add_scalar(Span span) {
    const std::string_view written = span.of(text_);
    Node& node = document_.emplace_back(Node{.span = span, .is_tagged = !written.empty()});
    if (consists_of(written, is_identifier)) {
      return node = {.span = span, .value = std::string(written)};
    }
    if (written.starts_with('#')) {
      return node = {.span = {span.begin, span.begin}};
    }
    parse_documents(written, [&](const Document& alone) {
      if (alone.size() == 1 && alone.front().style != Node::Style::block) {
        node = alone.front();
        node.span = {span.begin + node.span.begin, span.begin + node.span.end};
      }
    });
    return node;
  }

  std::string_view text_;
  const std::function<void(const Document&)>& take_;
  Document document_;
  std::vector<Open> open_;
  /// The value on the last line, if that had one.
  Node* last_scalar_ = nullptr;
};

}  // namespace

bool outline_documents(std::string_view text, std::size_t offset,
                       const std::function<void(const Document&)>& take) {
  Outliner outliner(text, take);
  for (const LineSplitter lines(text); offset < text.size();) {
    const TextLine line = lines.line_from(offset);
    outliner.read_line(line.content);
    if (outliner.has_too_many_nodes()) {
      return false;
    }
    offset = line.ending.end;
  }
  outliner.end_document();
  return true;
}

}  // namespace cronlint::yaml
