#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <string>
#include <vector>

#include "core/text/span.hpp"

namespace cronlint::yaml {

struct Node {
  enum class Type : std::uint8_t { scalar, sequence, mapping };
  enum class Style : std::uint8_t { plain, single_quoted, double_quoted, block, flow };

  Type type = Type::scalar;
  Style style = Style::plain;
  /// Of a scalar, with its quotes, but without an anchor or a tag.
  Span span;
  std::string value;
  /// Keys and values in turn, for a mapping. An alias is the node that it names, which is thus
  /// never expanded.
  std::vector<const Node*> children;
  /// It stands in a sequence.
  bool is_item = false;
  /// A tag such as `!vault` says that the value is not what is written.
  bool is_tagged = false;
  /// An alias may stand for it.
  bool has_anchor = false;
};

/// All of its nodes, each once, the root first.
using Document = std::deque<Node>;

struct Member {
  const Node* key = nullptr;
  const Node* value = nullptr;

  explicit operator bool() const { return value != nullptr; }
  [[nodiscard]] bool is_scalar() const {
    return value != nullptr && value->type == Node::Type::scalar;
  }
  /// Empty unless it is a scalar.
  [[nodiscard]] std::string_view text() const {
    return is_scalar() ? std::string_view(value->value) : "";
  }
};

/// As YAML 1.1 and Ansible have it.
bool is_true(std::string_view value);

/// Of a mapping, with those that `<<` merges in before its own. A merged member is left out if the
/// mapping, or an earlier one of `<<: [*a, *b]`, has its name. Empty for null and for any other
/// node.
std::vector<Member> members_of(const Node* mapping);

struct MergedMembers {
  std::vector<Member> members;
  /// How many nodes were looked at. Merges can make that far more than there are members.
  std::size_t visited_nodes = 0;
};

/// As `members_of`, for a caller that bounds its work.
MergedMembers merge_members(const Node* mapping);

/// Whether a node is a mapping with a `<<` key.
bool has_merge(const Node& node);

/// The last of this name.
Member find_member(const Node* mapping, std::string_view name);

/// Hands over each document in turn. From the first that is not valid YAML, or nests too deep, it
/// goes by the lines' indentation alone. Returns false if it stopped at a document that is too
/// large.
[[nodiscard]] bool read_documents(std::string_view text,
                                  const std::function<void(const Document&)>& take);

/// Completes "the file ..." where `read_documents` fails.
inline constexpr std::string_view too_many_nodes =
    "has a YAML document with more nodes than the limit of 1,000,000";

/// The parts of a text that an alias may stand for, in order and without overlap.
std::vector<Span> find_anchored_spans(std::string_view text);

}  // namespace cronlint::yaml
