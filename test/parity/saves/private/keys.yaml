secret: not for players
