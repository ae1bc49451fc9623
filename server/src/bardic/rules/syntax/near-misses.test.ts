import { cases, inBranch, story } from "../../../../test/bardic";

cases({
  "a choice with neither space nor arrow is no prose": story(inBranch("«E102:*[Take it] End»")),
  "attributes given through __dict__": `from types import SimpleNamespace\n${story('~ q = SimpleNamespace()\n~ q.health = 1\n~ q.__dict__.update({"wealth": 2})\n{q.wealth}')}`,
  "a whole module in a Python block": story("@py:\nimport «I123:random»\n@endpy\nHi."),
});
