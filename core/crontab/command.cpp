#include "core/crontab/command.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"

namespace cronlint {

void Command::assign(std::string_view source, Span span, const std::vector<Span>& continuations,
                     const CommandBehaviour& behaviour) {
  origin_ = span.begin;
  written_ = span.of(source);
  rewritten_.clear();
  gaps_.clear();
  percents_.clear();
  if (!contains(written_, '%') && !contains(written_, '\\')) {
    return;
  }
  const auto drop = [&](std::size_t size) {
    gaps_.push_back({rewritten_.size(), (gaps_.empty() ? 0 : gaps_.back().removed) + size});
  };
  auto continuation = std::ranges::lower_bound(continuations, span.begin, {}, &Span::begin);
  for (std::size_t offset = span.begin; offset < span.end; ++offset) {
    if (continuation != continuations.end() && continuation->begin <= offset) {
      drop(continuation->end - offset);
      offset = (continuation++)->end - 1;
      continue;
    }
    if (const std::size_t end = skip(source.substr(0, span.end), offset,
                                     [](char byte) { return byte != '\\' && byte != '%'; });
        end > offset) {
      rewritten_ += Span{offset, end}.of(source);
      offset = end - 1;
      continue;
    }
    const char next = offset + 1 < span.end ? source[offset + 1] : ' ';
    if (behaviour.percent_ends_command && source[offset] == '\\' && (next == '%' || next == '\\')) {
      if (next == '%' || behaviour.halves_backslashes) {
        drop(1);
      } else {
        rewritten_ += '\\';
      }
      ++offset;
    } else if (behaviour.percent_ends_command && source[offset] == '%') {
      percents_.push_back(rewritten_.size());
    }
    rewritten_ += source[offset];
  }
}

std::size_t Command::to_source(std::size_t offset) const {
  const auto gap = std::ranges::upper_bound(gaps_, offset, {}, &Gap::offset);
  return origin_ +
         std::min(written_.size(), offset + (gap == gaps_.begin() ? 0 : std::prev(gap)->removed));
}

Span Command::to_source(Span span) const {
  const std::size_t begin = to_source(span.begin);
  return {begin,
          span.empty() ? begin : std::min(to_source(span.end - 1) + 1, origin_ + written_.size())};
}

std::size_t Command::from_source(std::size_t offset) const {
  offset -= origin_;
  const auto gap = std::ranges::upper_bound(
      gaps_, offset, {}, [](const Gap& each) { return each.offset + each.removed; });
  return offset - (gap == gaps_.begin() ? 0 : std::prev(gap)->removed);
}

}  // namespace cronlint
