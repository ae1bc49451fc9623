"""Saved states of the engine. Pickles are far quicker and smaller than deep copies, and never leave this process."""

import io
import pickle
import types

CODE = (type, types.FunctionType, types.BuiltinFunctionType, types.MethodType)
_shared = {}


def _share(key):
    return _shared[key]


class _Pickler(pickle.Pickler):
    """Code, and whatever cannot be copied, is shared by all states."""

    def __init__(self, file):
        super().__init__(file, 4)
        self.uncopyable = set()

    def reducer_override(self, value):
        if value is _share:
            return NotImplemented
        if not isinstance(value, CODE):
            try:
                return value.__reduce_ex__(4)
            except Exception:
                self.uncopyable.add(type(value))
        _shared[id(value)] = value
        return _share, (id(value),)


class Save:
    def __init__(self, engine, own):
        self.engine = engine
        self.own = own
        self.fields = {name: getattr(engine, name) for name in ("current_passage_id", "_previous_passage_id", "_current_output")}
        self.used = set(engine.used_choices)
        self.sections = dict(engine._join_section_index)
        self.hooks = engine.hook_manager.snapshot()
        # For a state that will not go into a pickle, or come out of one.
        self.shallow = dict(engine.state)
        file = io.BytesIO()
        pickler = _Pickler(file)
        try:
            pickler.dump(engine.state)
        except Exception as error:
            pickler.uncopyable.add(type(error))
        self.pickled = file.getvalue()
        self.uncopyable = frozenset(pickler.uncopyable)

    def restore(self):
        engine = self.engine
        try:
            state = pickle.loads(self.pickled)
        except Exception:
            state = self.shallow
        vars(engine).update(self.fields)
        engine.hook_manager.restore(self.hooks)
        # The engine's parts share these, so they are changed in place.
        for live, saved in ((engine.state, state), (engine.used_choices, self.used), (engine._join_section_index, self.sections)):
            live.clear()
            live.update(saved)
        return engine
