module gotoolchain/syntax

go 1.25.0
