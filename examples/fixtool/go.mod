module example.com/fixtool

go 1.26.0

tool example.com/fixtool/fixer

require golang.org/x/tools v0.53.0
