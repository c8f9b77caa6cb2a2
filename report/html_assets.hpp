// The fixed parts of the HTML page. Its policy lets it load nothing from anywhere.
#pragma once

#include <string_view>

namespace surmise {

constexpr std::string_view html_head = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>surmise report</title>
<style>
:root { color-scheme: light dark; --page: #fff; --card: #f6f8fa; --ink: #1f2328; --soft: #59636e;
        --rule: #d1d9e0; --link: #0550ae; --word: #8250df; --added: #bc4c00; --follows: #1a7f37; }
@media (prefers-color-scheme: dark) {
  :root { --page: #0d1117; --card: #161b22; --ink: #e6edf3; --soft: #9198a1;
          --rule: #3d444d; --link: #79c0ff; --word: #d2a8ff; --added: #ffa657; --follows: #56d364; }
}
body { max-width: 62rem; margin: 2rem auto; padding: 0 1rem; background: var(--page); color: var(--ink);
       font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 1rem; color: var(--soft); border-bottom: 1px solid var(--rule); }
h2 { font-size: 1.15rem; }
section { margin: 1.5rem 0; }
p, summary { margin: .25rem 0; }
summary { cursor: pointer; }
code { font: 14px/1.5 ui-monospace, monospace; }
code b { font-weight: normal; color: var(--word); }
a { color: var(--link); text-decoration: none; }
a:hover { text-decoration: underline; }
input { width: 18rem; max-width: 90%; padding: .4rem; font: inherit; }
output { margin-left: .5rem; color: var(--soft); }
article { display: flex; gap: .75rem; margin: .75rem 0; padding: .5rem 1rem; background: var(--card);
          border: 1px solid var(--rule); border-radius: 6px; }
article[hidden] { display: none; }
article > div { flex: 1; min-width: 0; }
.label { margin-top: .25rem; font-weight: bold; white-space: nowrap; }
.in { margin-left: .25rem; padding-left: 1rem; border-left: 2px solid var(--rule); }
.warning, .added { color: var(--added); }
.follows { color: var(--follows); }
.stated, .mentions, figcaption { color: var(--soft); }
figure { margin: .75rem 0; overflow-x: auto; }
figcaption { font-size: 13px; }
svg text { font: 12px ui-monospace, monospace; text-anchor: middle; fill: var(--ink); }
svg rect { fill: var(--page); stroke: var(--soft); }
svg path { fill: none; stroke: currentColor; stroke-width: 1.3; }
svg g text { fill: currentColor; stroke: var(--card); stroke-width: 4; paint-order: stroke; font-size: 11px; }
svg polygon { fill: currentColor; }
svg .added path { stroke-width: 2.5; }
svg .follows path { stroke-dasharray: 7 4; }
svg .mentions path { stroke-dasharray: 2 4; }
</style>
</head>
<body>
<h1>surmise report</h1>
)";

constexpr std::string_view html_filter =
    R"(<p><input id="filter" type="search" placeholder="Filter by name" aria-label="Filter the explanations">)"
    "<output id=\"shown\"></output></p>\n";

constexpr std::string_view html_tail = R"(<script>
const box = document.getElementById('filter');
box?.addEventListener('input', () => {
  const words = box.value.toLowerCase().split(/\s+/).filter(Boolean);
  const items = [...document.querySelectorAll('section > article')];
  for (const item of items) {
    const text = [...item.querySelectorAll('code')].map(code => code.textContent).join(' ').toLowerCase();
    item.hidden = !words.every(word => text.includes(word));
  }
  const shown = items.filter(item => !item.hidden).length;
  document.getElementById('shown').value = words.length ? `${shown} of ${items.length}` : '';
});
</script>
</body>
</html>
)";

}  // namespace surmise
