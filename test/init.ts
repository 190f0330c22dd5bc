import '../lib/testing/register.ts';
