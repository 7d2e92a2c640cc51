#include "core/text/offset_map.hpp"

#include <algorithm>

namespace cronlint {

void OffsetMap::add(std::size_t size, Span origin, Quoting quoting) {
  const std::size_t begin = parts_.empty() ? 0 : parts_.back().span.end;
  if (size > 0 || parts_.empty()) {
    parts_.push_back({{begin, begin + size}, origin, quoting});
  }
}

void OffsetMap::add_from(const OffsetMap& from, Span span, Quoting quoting) {
  if (from.parts_.empty()) {
    add(span.size(), span, quoting);
    return;
  }
  for (const Part& part : from.parts_of(span)) {
    const Span shared{std::max(part.span.begin, span.begin), std::min(part.span.end, span.end)};
    add(shared.size(), from.to_origin(shared), quoting != nullptr ? quoting : part.quoting);
  }
}

OffsetMap OffsetMap::then(const OffsetMap& outer) const {
  OffsetMap whole;
  for (const Part& part : parts_) {
    if (part.is_verbatim()) {
      whole.add_from(outer, part.origin, part.quoting);
    } else {
      whole.add(part.span.size(), outer.to_origin(part.origin), part.quoting);
    }
  }
  return whole;
}

void OffsetMap::clear() {
  parts_.clear();
}

std::span<const OffsetMap::Part> OffsetMap::parts_of(Span span) const {
  const auto part_at = [&](std::size_t offset) {
    return std::ranges::upper_bound(parts_.begin(), parts_.end() - 1, offset, {},
                                    [](const Part& part) { return part.span.end; });
  };
  return {part_at(span.begin), part_at(span.empty() ? span.begin : span.end - 1) + 1};
}

Span OffsetMap::to_origin(Span span) const {
  if (parts_.empty()) {
    return span;
  }
  const auto within = [](const Part& part, std::size_t offset, std::size_t otherwise) {
    if (offset >= part.span.end) {
      return part.origin.end;
    }
    return part.is_verbatim() ? part.origin.begin + (offset - part.span.begin) : otherwise;
  };
  const std::span<const Part> parts = parts_of(span);
  const std::size_t begin = within(parts.front(), span.begin, parts.front().origin.begin);
  const std::size_t end =
      span.empty() ? begin : within(parts.back(), span.end, parts.back().origin.end);
  // Parts may stand in another order in the origin.
  return {begin, end >= begin ? end : parts.front().origin.end};
}

std::optional<Fix> OffsetMap::to_origin(Fix fix) const {
  if (parts_.empty()) {
    return fix;
  }
  const auto cuts = [](const Part& part, std::size_t offset) {
    return !part.is_verbatim() && offset > part.span.begin && offset < part.span.end;
  };
  const auto are_apart = [](const Part& left, const Part& right) {
    return left.origin.end != right.origin.begin || left.quoting != right.quoting;
  };
  for (Edit& edit : fix.edits) {
    const std::span<const Part> parts = parts_of(edit.span);
    const Quoting quoting = parts.front().quoting;
    auto quoted = quoting == nullptr ? std::move(edit.replacement) : quoting(edit.replacement);
    if (!quoted || cuts(parts.front(), edit.span.begin) || cuts(parts.back(), edit.span.end) ||
        std::ranges::adjacent_find(parts, are_apart) != parts.end()) {
      return std::nullopt;
    }
    edit = {to_origin(edit.span), std::move(*quoted)};
  }
  std::ranges::stable_sort(fix.edits, {}, [](const Edit& edit) { return edit.span.begin; });
  return fix;
}

std::vector<Span> OffsetMap::origins() const {
  std::vector<Span> spans(parts_.size());
  std::ranges::transform(parts_, spans.begin(), &Part::origin);
  return spans;
}

std::size_t OffsetMap::from_origin(std::size_t offset) const {
  if (parts_.empty()) {
    return offset;
  }
  const Part& part = *std::ranges::upper_bound(parts_.begin(), parts_.end() - 1, offset, {},
                                               [](const Part& each) { return each.origin.end; });
  return std::min(
      part.span.end,
      part.span.begin +
          (part.is_verbatim() ? std::max(offset, part.origin.begin) - part.origin.begin : 0));
}

}  // namespace cronlint
