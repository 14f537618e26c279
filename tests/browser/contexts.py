"""Browser contexts that pass from test to test, since a warm one loads a page in half the time."""

KEPT_BY_A_SITE = "local_storage,service_workers,cache_storage"


class Contexts:
    """One keeps its caches and its compiled scripts. It loses its tabs, cookies and storage."""

    def __init__(self, browser, idle_url):
        self.browser, self.idle_url = browser, idle_url
        self.spare, self.kinds = {}, {}

    def lend(self, origin, **options):
        kind = repr(sorted(options.items()))
        context = self.spare.pop(kind, None) or self.new(options)
        self.kinds[context] = kind
        context.clear_cookies()
        devtools = context.new_cdp_session(context.pages[0])
        devtools.send(
            "Storage.clearDataForOrigin", {"origin": origin, "storageTypes": KEPT_BY_A_SITE}
        )
        devtools.detach()
        return context

    def take_back(self, context):
        for page in context.pages[1:]:
            page.close()
        if self.spare.setdefault(self.kinds.pop(context), context) is not context:
            context.close()

    def new(self, options):
        context = self.browser.new_context(**options)
        # Compiled scripts live in the site's process, which ends with its last tab.
        context.new_page().goto(self.idle_url)
        return context
