import { bardic } from "../src/bardic/language";
import { testerFor } from "./check";

export const { check, open, cases } = testerFor(bardic);

/** A story whose first passage holds `body` and leads to an ending. `rest` follows it. */
export const story = (body: string, rest = "") =>
  `:: Start\n${body}\n+ [Leave] -> End\n\n:: End\nGoodbye.\n\n${rest}\n`;

/** `body` in a branch that the player sees. */
export const inBranch = (body: string) => `@if _turns >= 0:\n${body}\n@endif`;

export const inLoop = (body: string) => `@for item in [1, 2]:\n${body}\n@endfor`;

const PETS = `--- pets.py
from dataclasses import dataclass, field
from typing import Optional
class Pet:
    """A small companion."""
    def __init__(self, name, age=1):
        self.name = name
        self.age = age
        self.mood = "calm"
        self.fed = False
        self.tame = False
    @property
    def label(self):
        return self.name.title()
    @property
    def years(self):
        return self.age
    @years.setter
    def years(self, value):
        self.age = value
    def feed(self, amount, *, treat=False):
        """Makes it happy."""
        self.fed = True
        self.mood = "happy"
    def is_old(self):
        return self.age > 9
    @staticmethod
    def kinds():
        return ["cat"]
    @classmethod
    def stray(cls):
        return cls("stray")
class Dog(Pet):
    def bark(self):
        return "woof"
@dataclass
class Bowl:
    size: int
    food: list = field(default_factory=list)
    owner: Optional[Pet] = None
@dataclass
class Dish(Bowl):
    chipped: bool = False
@dataclass(frozen=True)
class Tag:
    text: str
class Coins:
    def __add__(self, other):
        return self
    def __eq__(self, other):
        return True
def adopt(name):
    return Pet(name)
def gather(*pets, **notes):
    return list(pets)
`;

/** A story that has a few classes of its own, and a `pet`. */
export const withPets = (body: string, rest = "") =>
  `from pets import Pet, Dog, Bowl, Dish, Tag, Coins, adopt, gather\n\n${story(`~ pet = Pet("rex")\n${body}`, rest)}${PETS}`;

/** A passage that leads to the ending. */
export const passage = (name: string, body: string) => `:: ${name}\n${body}\n+ [Leave] -> End\n\n`;

export const when = (condition: string) => `@if ${condition}:\nSo.\n@endif`;
