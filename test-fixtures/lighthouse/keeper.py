class Keeper:
    def __init__(self):
        self.matches = 3
        self.has_oil = False
