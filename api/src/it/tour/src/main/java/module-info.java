module tour {
  requires pek.api;
}
