module gotoolchain/typecheck

go 1.25.0
