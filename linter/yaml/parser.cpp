#include <map>
#include <optional>

#include <yaml.h>

#include "core/limits.hpp"
#include "core/text/ascii.hpp"
#include "core/text/utf8.hpp"
#include "linter/yaml/readers.hpp"

namespace cronlint::yaml {

namespace {

std::string_view text_of(const yaml_char_t* text) {
  return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

Node::Style style_of(yaml_scalar_style_t style) {
  switch (style) {
    case YAML_SINGLE_QUOTED_SCALAR_STYLE:
      return Node::Style::single_quoted;
    case YAML_DOUBLE_QUOTED_SCALAR_STYLE:
      return Node::Style::double_quoted;
    case YAML_PLAIN_SCALAR_STYLE:
      return Node::Style::plain;
    default:
      return Node::Style::block;
  }
}

/// Makes documents of libyaml's events.
class EventReader {
 public:
  explicit EventReader(std::string_view text)
      : text_(text), is_ready_(yaml_parser_initialize(&parser_) != 0) {
    if (is_ready_) {
      yaml_parser_set_encoding(&parser_, YAML_UTF8_ENCODING);
      yaml_parser_set_input_string(&parser_, reinterpret_cast<const unsigned char*>(text.data()),
                                   text.size());
    }
  }
  EventReader(const EventReader&) = delete;
  EventReader& operator=(const EventReader&) = delete;
  ~EventReader() {
    yaml_event_delete(&event_);
    yaml_parser_delete(&parser_);
  }

  ParseEnd read(const std::function<void(const Document&)>& take) {
    std::size_t unread = 0;
    for (; is_ready_ && yaml_parser_parse(&parser_, &event_) != 0; yaml_event_delete(&event_)) {
      if (event_.type == YAML_STREAM_END_EVENT) {
        return {};
      }
      if (event_.type == YAML_DOCUMENT_END_EVENT) {
        if (repeats_too_many_nodes()) {
          return {unread, true};
        }
        take(document_);
        document_.clear();
        anchors_.clear();
        aliases_.clear();
        unread = offset_of(event_.end_mark);
      }
      add_event();
      if (document_.size() + aliases_.size() > most_nodes) {
        return {unread, true};
      }
      if (open_.size() > deepest_nesting) {
        break;
      }
    }
    return {unread};
  }

 private:
  /// A source goes through the members of a mapping again for each alias and each merge of it, so
  /// those count too. They are counted at the end, since an alias may name a mapping that is still
  /// open.
  [[nodiscard]] bool repeats_too_many_nodes() const {
    std::size_t count = document_.size();
    for (const Node* named : aliases_) {
      count += merge_members(named).visited_nodes + named->value.size() / bytes_per_node;
      if (count > most_nodes) {
        return true;
      }
    }
    for (const Node& node : document_) {
      if (has_merge(node)) {
        count += merge_members(&node).visited_nodes - node.children.size();
      }
      if (count > most_nodes) {
        return true;
      }
    }
    return false;
  }

  /// libyaml counts characters.
  std::size_t offset_of(const yaml_mark_t& mark) {
    for (; characters_ < mark.index && offset_ < text_.size(); ++characters_) {
      offset_ += character_at(text_, offset_).size;
    }
    for (; characters_ > mark.index; --characters_) {
      offset_ = character_start(text_, offset_ - 1);
    }
    return offset_;
  }

  void add_event() {
    if (event_.type == YAML_SCALAR_EVENT) {
      add_scalar();
    } else if (event_.type == YAML_MAPPING_START_EVENT) {
      open(Node::Type::mapping, event_.data.mapping_start.anchor,
           event_.data.mapping_start.style == YAML_FLOW_MAPPING_STYLE);
    } else if (event_.type == YAML_SEQUENCE_START_EVENT) {
      open(Node::Type::sequence, event_.data.sequence_start.anchor,
           event_.data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE);
    } else if (event_.type == YAML_MAPPING_END_EVENT || event_.type == YAML_SEQUENCE_END_EVENT) {
      open_.back()->span.end = offset_of(event_.end_mark);
      open_.pop_back();
    } else if (event_.type == YAML_ALIAS_EVENT) {
      const auto named = anchors_.find(text_of(event_.data.alias.anchor));
      if (named == anchors_.end() || open_.empty()) {
        add({.is_tagged = true}, nullptr);
      } else {
        open_.back()->children.push_back(named->second);
        aliases_.push_back(named->second);
      }
    }
  }

  void add_scalar() {
    const auto& scalar = event_.data.scalar;
    Node& node =
        add({.style = style_of(scalar.style),
             .value = {reinterpret_cast<const char*>(scalar.value), scalar.length},
             .is_tagged = text_of(scalar.tag).starts_with('!') && text_of(scalar.tag) != "!unsafe"},
            scalar.anchor);
    const std::string_view up_to_end = text_.substr(0, node.span.end);
    const auto is_space = [](char byte) { return contains(" \t\r\n", byte); };
    while (contains("&!", byte_at(up_to_end, node.span.begin))) {
      node.span.begin =
          skip(up_to_end, skip(up_to_end, node.span.begin, std::not_fn(is_space)), is_space);
    }
  }

  void open(Node::Type type, const yaml_char_t* anchor, bool is_flow) {
    open_.push_back(&add({type, is_flow ? Node::Style::flow : Node::Style::block}, anchor));
  }

  Node& add(Node made, const yaml_char_t* anchor) {
    Node& node = document_.emplace_back(std::move(made));
    node.span = {offset_of(event_.start_mark), offset_of(event_.end_mark)};
    if (!open_.empty()) {
      node.is_item = open_.back()->type == Node::Type::sequence;
      open_.back()->children.push_back(&node);
    }
    if (anchor != nullptr) {
      node.has_anchor = true;
      anchors_[std::string(text_of(anchor))] = &node;
    }
    return node;
  }

  std::string_view text_;
  yaml_parser_t parser_{};
  yaml_event_t event_{};
  bool is_ready_;
  std::size_t characters_ = 0;
  std::size_t offset_ = 0;
  Document document_;
  /// The node that each alias names.
  std::vector<const Node*> aliases_;
  std::vector<Node*> open_;
  std::map<std::string, const Node*, std::less<>> anchors_;
};

}  // namespace

ParseEnd parse_documents(std::string_view text, const std::function<void(const Document&)>& take) {
  return EventReader(text).read(take);
}

}  // namespace cronlint::yaml
