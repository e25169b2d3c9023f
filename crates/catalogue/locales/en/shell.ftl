### What index.html says before WebAssembly has loaded. The build copies these messages into it,
### so each must be plain text on one line.

# The description that search engines show.
shell_description = Which catch and which spawning stock can be guaranteed for ever? Viability theory for fisheries, in the browser.
shell_loading = Loading Leeway. It needs JavaScript and WebAssembly.
# The browser's own error follows, in brackets.
shell_failed = Leeway could not start. Reload the page, or try a newer browser.
# A list of browsers and their versions follows.
shell_old_browser = This browser is too old for Leeway, which needs one of these or a later version:
shell_no_translation = The translation could not be loaded, so the page is in English. Reload it to try again.
