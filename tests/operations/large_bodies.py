"""A request that says how large it is, and whose body must not be read."""


class Unread:
    def __len__(self):
        return 10**9

    def read(self, *_):
        raise AssertionError("The body was read.")

    readline = read


def announce(client, url, megabytes):
    body = {"CONTENT_LENGTH": str(int(megabytes * 10**6)), "wsgi.input": Unread()}
    return client.generic("POST", url, CONTENT_TYPE="multipart/form-data; boundary=x", **body)
