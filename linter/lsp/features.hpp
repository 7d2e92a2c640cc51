#pragma once

#include "linter/lsp/document.hpp"

namespace cronlint::lsp {

/// The parameters of publishDiagnostics.
Json published_diagnostics(const Document& document);
Json to_lsp(const Document& document, const Diagnostic& diagnostic);

// Each takes a request's parameters and gives its result.
Json code_actions(const Document& document, const Input& params);
Json hover(const Document& document, const Input& params);
Json signature_help(const Document& document, const Input& params);
Json inlay_hints(const Document& document, const Input& params);
Json completions(const Document& document, const Input& params);

}  // namespace cronlint::lsp
