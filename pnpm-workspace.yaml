packages:
  - packages/*
  - packages/internal/*
  - test
