import socket
import subprocess
import sys
import threading

from tests.services.processes import environment
from tests.support.machine import PATIENCE

IN_A_CONTAINER = """
import socket
from django.core.management import execute_from_command_line
socket.getfqdn = lambda: "3f4e8a1b9c0d"
execute_from_command_line(["django", "sendtestemail", "ada@example.edu"])
"""


def relay(listener, heard):
    with listener.accept()[0] as client, client.makefile("rw", buffering=1) as talk:
        talk.write("220 Ready\n")
        for line in iter(talk.readline, ""):
            heard.append(line.strip())
            if line.lower() == "data\n":
                talk.write("354 Go on\n")
                heard += [each.strip() for each in iter(talk.readline, ".\n")]
            talk.write("221 Bye\n" if line.lower() == "quit\n" else "250 Fine\n")


def test_a_container_greets_the_relay_with_the_sites_name(tmp_path):
    heard = []
    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=relay, args=(listener, heard), daemon=True).start()
        env = environment(
            DJANGO_SETTINGS_MODULE="gradebank.settings",
            GRADEBANK_DATA=tmp_path,
            GRADEBANK_URL="https://gradebank.example.edu",
            EMAIL_URL=f"smtp://127.0.0.1:{listener.getsockname()[1]}",
        )
        subprocess.run([sys.executable, "-c", IN_A_CONTAINER], env=env, check=True, timeout=PATIENCE)
    assert heard[0] == "ehlo gradebank.example.edu"
    [message_id] = (line for line in heard if line.startswith("Message-ID"))
    assert message_id.endswith("@gradebank.example.edu>")
