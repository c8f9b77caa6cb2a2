#include "cli/print_document.hpp"

#include <cstdlib>

namespace surmise::cli {
namespace {

bool wants_colour() {
  const char* refused = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  return (refused == nullptr || *refused == '\0') && terminal != nullptr &&
         std::string_view(terminal) != "dumb";
}

void warn_of_misleading_ending(Session& session) {
  if (session.flags().given("--format")) return;
  for (const auto& [ending, format] : {std::pair(".html", "html"), {".md", "markdown"}, {".json", "json"}}) {
    if (session.output_path().ends_with(ending))
      session.warn(session.output_path() + " gets plain text; did you mean --format " + format + '?');
  }
}

}  // namespace

void print_document(Session& session, const Block& root, const Names& names) {
  warn_of_misleading_ending(session);
  if (session.format() == "markdown") {
    session.print(to_markdown(root, names));
  } else if (session.format() == "html") {
    session.print(to_html(root, names));
  } else {
    session.print(to_text(root, names, session.prints_to_terminal() && wants_colour()));
  }
}

}  // namespace surmise::cli
