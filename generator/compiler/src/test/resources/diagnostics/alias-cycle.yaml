format: 1
registers: &all {D: *all}
