module whetstone

go 1.22
