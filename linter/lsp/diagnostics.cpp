#include "linter/lsp/features.hpp"

namespace cronlint::lsp {

namespace {

Json locate(const Document& document, const RelatedSpan& related) {
  const auto& other = related.elsewhere;
  if (!other) {
    return {{"uri", document.uri()}, {"range", document.range(related.span)}};
  }
  const auto at = [&](std::size_t offset) {
    return Json{{"line", other->line - 1}, {"character", other->column - 1 + offset}};
  };
  return {{"uri", "file://" + percent_encode(other->path)},
          {"range", {{"start", at(0)}, {"end", at(related.span.size())}}}};
}

}  // namespace

Json to_lsp(const Document& document, const Diagnostic& diagnostic) {
  Json result{{"range", document.range(diagnostic.span)},
              {"severity", 3 - static_cast<int>(diagnostic.severity)},
              {"code", diagnostic.rule},
              {"source", "cronlint"},
              {"message", diagnostic.message}};
  if (diagnostic.related && document.client().takes_related_places) {
    result["relatedInformation"].push_back({{"location", locate(document, *diagnostic.related)},
                                            {"message", diagnostic.related->message}});
  }
  return result;
}

Json published_diagnostics(const Document& document) {
  Json diagnostics = Json::array();
  // Silence would pass for a clean file.
  if (!document.failure().empty()) {
    diagnostics.push_back({{"range", document.range({})},
                           {"severity", 1},
                           {"source", "cronlint"},
                           {"message", "not checked: " + document.failure()}});
  }
  for (const Diagnostic& diagnostic : document.diagnostics()) {
    diagnostics.push_back(to_lsp(document, diagnostic));
  }
  Json params{{"uri", document.uri()}, {"diagnostics", std::move(diagnostics)}};
  if (const auto version = document.version()) {
    params["version"] = *version;
  }
  return params;
}

}  // namespace cronlint::lsp
